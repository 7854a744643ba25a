// What the tests of saving have in common.
import { newLine, type Worksheet } from '../../src/worksheet/worksheet';
import { newBatch } from './batches';
import { database } from './database';
import type { Draft } from './drafts';
import type { StoredSheet } from './rows';
import { addSheet, readSummaries, sheetIds } from './sheets';

export function titled(title: string): Worksheet {
  return { rules: 'marc2', lines: [newLine('TIL', title)], boxes: {} };
}

export async function start(title = 'Start.'): Promise<StoredSheet> {
  return addSheet(await database.batches.add(newBatch('Test')), titled(title));
}

export async function titlesBeside({ batchId }: StoredSheet): Promise<string[]> {
  return (await readSummaries(await sheetIds(batchId))).map((row) => row.title);
}

/** The draft of a tab that opened `sheet` and has typed its way to `revision`. */
export function draft(sheet: StoredSheet, writer: string, revision: number, title: string): Draft {
  const typed = { ...sheet, writer, revision, worksheet: titled(title) };
  return { sheet: typed, base: sheet.revision, baseWriter: sheet.writer };
}
