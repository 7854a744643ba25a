import * as z from 'zod/mini';
import { atomically, database } from '../storage/database';
import { newId, sheetSchema, undoPartSchema, type StoredSheet } from '../storage/rows';
import { checkSheet, readSummaries, summaryOf } from '../storage/sheets';
import { undoParts } from '../storage/undo';
import { keepVersions } from '../storage/versions';
import { differences, editorOf, type BatchChange, type Difference } from './changes';
import { eachChunk, type Step } from './eachChunk';

const MOST_SHOWN = 1000;

export interface Preview {
  /** The sheets that would change. */
  readonly ids: string[];
  lines: number;
  proofed: number;
  damaged: number;
  /** The first of the changes. */
  readonly shown: { readonly number: number; readonly difference: Difference }[];
}

export async function previewChange(change: BatchChange, step: Step): Promise<Preview> {
  const edit = editorOf(change);
  const preview: Preview = { ids: [], lines: 0, proofed: 0, damaged: 0, shown: [] };
  preview.damaged = await eachChunk(change.ids, step, (sheets) => {
    for (const sheet of sheets) {
      const after = edit(sheet);
      if (after === sheet.worksheet) continue;
      preview.ids.push(sheet.id);
      if (sheet.proofed) preview.proofed++;
      for (const difference of differences(sheet.worksheet, after)) {
        if (preview.lines++ < MOST_SHOWN) preview.shown.push({ number: sheet.number, difference });
      }
    }
  });
  return preview;
}

async function store(sheets: readonly StoredSheet[]): Promise<void> {
  const before = await readSummaries(sheets.map(({ id }) => id));
  const summaries = sheets.map((sheet, index) => ({ ...summaryOf(sheet), trashed: before[index]?.trashed ?? 0 }));
  await Promise.all([database.sheets.bulkPut(sheets), database.summaries.bulkPut(summaries)]);
}

/** Changes every sheet or none, and keeps what they were as versions and for the undo. Gives how many changed. */
export function applyChange(change: BatchChange, step: Step): Promise<number> {
  const { batchId, label } = change;
  const edit = editorOf(change);
  const writer = newId();
  let count = 0;
  return atomically(async () => {
    // In order of id, so that each chunk's versions lie together.
    await eachChunk(change.ids.toSorted(), step, async (sheets) => {
      const edited = sheets
        .map((sheet) => ({ sheet, worksheet: edit(sheet) }))
        .filter(({ sheet, worksheet }) => worksheet !== sheet.worksheet);
      await store(
        edited.map(({ sheet, worksheet }) => ({
          ...sheet,
          worksheet,
          writer,
          revision: sheet.revision + 1,
          proofed: false,
        })),
      );
      if (edited.length === 0) return;
      if (count === 0) await undoParts(batchId).delete();
      const part = count;
      count += edited.length;
      const before = edited.map(({ sheet }) => sheet);
      await keepVersions(before);
      await database.undo.put({ batchId, part, label, writer, count, sheets: JSON.stringify(before) });
    });
    return count;
  });
}

export interface Undone {
  restored: number;
  /** The numbers of the sheets that have been edited since, and are left as they are. */
  readonly edited: number[];
}

export function undoChange(batchId: string, total: number, step: Step): Promise<Undone> {
  const undone: Undone = { restored: 0, edited: [] };
  const writer = newId();
  return atomically(async () => {
    for (const key of await undoParts(batchId).primaryKeys()) {
      const part = undoPartSchema.parse(await database.undo.get(key));
      const before = z.array(sheetSchema).parse(JSON.parse(part.sheets));
      const rows = await database.sheets.bulkGet(before.map(({ id }) => id));
      const restored = before.flatMap((sheet, index) => {
        const now = checkSheet(sheet.id, rows[index]);
        // A proof may have been printed since the change, and the undo does not take that back.
        if (!('damage' in now) && now.writer === part.writer)
          return { ...sheet, writer, revision: now.revision + 1, proofedAs: now.proofedAs };
        if (rows[index]) undone.edited.push(sheet.number);
        return [];
      });
      await store(restored);
      undone.restored += restored.length;
      step(part.count, total);
    }
    await undoParts(batchId).delete();
    undone.edited.sort((a, b) => a - b);
    return undone;
  });
}
