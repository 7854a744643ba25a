import { database } from '../storage/database';
import type { StoredSheet, Version } from '../storage/rows';
import type { Scan } from '../storage/scan';
import type { Checkpoint } from '../transfer/transfer';
import { ROWS, type PackedSheet } from './file/format';
import type { FileWriter } from './file/startFile';
import { editsOf } from './lineage';

const CHUNK = 250;

interface Found {
  readonly row: StoredSheet;
  readonly trashed: number;
  readonly versions: Version[];
  readonly scan?: Scan;
}

/** The sheets that follow an id. Each reading is short, so that a backup never holds up a save. */
function sheetsAfter(last: string): Promise<Found[]> {
  return database.transaction('r', database.tables, async () => {
    const rows = await database.sheets.where('id').above(last).limit(CHUNK).toArray();
    const [from, to] = [rows[0]?.id, rows.at(-1)?.id];
    if (from === undefined || to === undefined) return [];
    const [summaries, scans, versions] = await Promise.all([
      database.summaries.where('id').between(from, to, true, true).toArray(),
      database.scans.where('id').between(from, to, true, true).toArray(),
      database.versions.where('[sheetId+at]').between([from, -Infinity], [to, Infinity]).toArray(),
    ]);
    return rows.map((row) => ({
      row,
      trashed: Number(summaries.find(({ id }) => id === row.id)?.trashed) || 0,
      versions: versions.filter(({ sheetId }) => sheetId === row.id),
      scan: scans.find(({ id }) => id === row.id),
    }));
  });
}

async function packScan(file: FileWriter, { id, image, turned }: Scan): Promise<PackedSheet['scan']> {
  let copy: Blob;
  try {
    // A stored image can be lost from the disk. Finding that out halfway through its member would spoil the file.
    copy = new Blob([await image.arrayBuffer()], { type: image.type });
  } catch {
    await file.add('damaged', { kind: 'scans', row: { id } });
    return undefined;
  }
  return { member: await file.addScan(copy), type: copy.type, size: copy.size, turned: Number(turned) || 0 };
}

async function pack(file: FileWriter, { row, trashed, versions, scan }: Found, browser: string): Promise<void> {
  const sheet = ROWS.sheets.shape.sheet.safeParse(row).data;
  const sound = versions.filter((version) => ROWS.sheets.shape.versions.safeParse([version]).success);
  const packed = { sheet: sheet ?? row, trashed, versions: sound, scan: scan && (await packScan(file, scan)) };
  for (const version of versions)
    if (!sound.includes(version)) await file.add('damaged', { kind: 'versions', row: version });
  if (sheet) await file.add('sheets', { ...packed, edits: editsOf(sheet, browser) });
  else await file.add('damaged', { kind: 'sheets', row: packed });
}

/** Writes every sheet. Those in `unsaved`, which storage has refused so far, go in as they stand on the screen. */
export async function packSheets(
  file: FileWriter,
  { browser, unsaved }: { readonly browser: string; readonly unsaved: readonly StoredSheet[] },
  checkpoint: Checkpoint,
): Promise<void> {
  const drafts = new Map(unsaved.map((sheet) => [sheet.id, sheet]));
  const total = await database.sheets.count();
  let done = 0;
  for (let some = await sheetsAfter(''); some.length; some = await sheetsAfter(some.at(-1)?.row.id ?? '')) {
    for (const found of some) {
      if (done++ % CHUNK === 0 || found.scan) await checkpoint({ doing: 'Backing up sheets', done, total });
      await pack(file, { ...found, row: drafts.get(found.row.id) ?? found.row }, browser);
      drafts.delete(found.row.id);
    }
  }
  for (const row of drafts.values()) await pack(file, { row, trashed: 0, versions: [] }, browser);
}
