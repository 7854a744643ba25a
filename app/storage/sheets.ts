import type { Collection } from 'dexie';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { takeNumbers } from './batches';
import { atomically, database } from './database';
import { newId, sheetSchema, summarySchema, today, type StoredSheet, type Summary } from './rows';
import { scanOf, withScan } from './scan';
import { gistOf, type Gist } from './summarize';

/** A stored sheet that failed the check. It is left exactly as it is. */
export interface DamagedSheet {
  readonly id: string;
  /** Where the check failed: "worksheet.lines". */
  readonly damage: string;
  readonly stored: unknown;
}

export function checkSheet(id: string, stored: unknown): StoredSheet | DamagedSheet {
  const { data, error } = sheetSchema.safeParse(stored);
  return data ?? { id, stored, damage: error?.issues[0]?.path.join('.') || 'the whole sheet' };
}

export async function readSheet(id: string): Promise<StoredSheet | DamagedSheet> {
  return checkSheet(id, await database.sheets.get(id));
}

const BY_PLACE = '[trashed+batchId+number]';

export function inBatch(batchId: string, fromNumber = 0): Collection<Summary, string> {
  return database.summaries.where(BY_PLACE).between([0, batchId, fromNumber], [0, batchId, Infinity]);
}

/** The ids of a batch's sheets in order, without those in the trash. */
export async function sheetIds(batchId: string): Promise<string[]> {
  return inBatch(batchId).primaryKeys();
}

export function countSheets(batchId: string): Promise<number> {
  return inBatch(batchId).count();
}

export function checkSummary(id: string, row?: Summary): Summary {
  const place = {
    id,
    batchId: String(row?.batchId),
    number: Number(row?.number) || 0,
    trashed: Number(row?.trashed) || 0,
  };
  return (
    summarySchema.safeParse(row).data ?? {
      ...place,
      heading: '',
      title: 'Open to see this sheet',
      state: 'draft',
      errors: 0,
      warnings: 0,
    }
  );
}

export async function readSummaries(ids: readonly string[]): Promise<Summary[]> {
  const rows = await database.summaries.bulkGet([...ids]);
  return ids.map((id, index) => checkSummary(id, rows[index]));
}

export async function sheetsWithErrors(batchId: string): Promise<Summary[]> {
  const rows = await database.summaries.where('errorsIn').equals(batchId).toArray();
  return rows
    .filter((row) => !row.trashed)
    .map((row) => checkSummary(row.id, row))
    .sort((a, b) => a.number - b.number);
}

/** The most lately deleted first. */
export async function trashedSheets(): Promise<Summary[]> {
  const rows = await database.summaries.where(BY_PLACE).aboveOrEqual([1]).reverse().toArray();
  return rows.map((row) => checkSummary(row.id, row));
}

export function newSheet(batchId: string, number: number, worksheet: Worksheet): StoredSheet {
  return { id: newId(), batchId, number, entered: today(), revision: 0, writer: '', proofed: false, worksheet };
}

export function summaryOf(sheet: StoredSheet, gist: Gist = gistOf(sheet)): Summary {
  const { id, batchId, number } = sheet;
  return { id, batchId, number, trashed: 0, ...gist, ...(gist.errors > 0 && { errorsIn: batchId }) };
}

/** Puts a sheet at the end of a batch, under the batch's next local number, with a copy of its scan. */
export function addSheet(
  batchId: string,
  worksheet: Worksheet,
  given: Partial<StoredSheet> = {},
): Promise<StoredSheet> {
  return atomically(async () => {
    const sheet = { ...newSheet(batchId, await takeNumbers(batchId, 1), worksheet), ...given };
    const scan = scanOf(worksheet);
    const image = scan && (await database.scans.get(scan.id));
    if (image) {
      await database.scans.add({ ...image, id: sheet.id });
      sheet.worksheet = withScan(worksheet, { ...scan, id: sheet.id });
    }
    await database.sheets.add(sheet);
    await database.summaries.add(summaryOf(sheet));
    return sheet;
  });
}
