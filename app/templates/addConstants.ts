import { atomically, database } from '../storage/database';
import { newId, titleOf, type StoredSheet } from '../storage/rows';
import { checkSheet, sheetIds, summaryOf } from '../storage/sheets';
import type { Checkpoint, Progress, ReportRow } from '../transfer/transfer';
import { withConstantLines } from './prefilled';
import type { PresetLine } from './template';

const CHUNK = 200;
const MOST_SHOWN = 1000;

export interface ConstantsPreview {
  /** The sheets that would gain a line. */
  readonly ids: readonly string[];
  readonly clashing: number;
  readonly rows: readonly ReportRow[];
}

/** By sheet, the ids of the lines that were added. */
export type AddedLines = ReadonlyMap<string, readonly string[]>;

async function soundSheets(ids: readonly string[]): Promise<StoredSheet[]> {
  const rows = await database.sheets.bulkGet([...ids]);
  return ids
    .map((id, index) => checkSheet(id, rows[index]))
    .filter((sheet): sheet is StoredSheet => !('damage' in sheet));
}

export async function previewConstants(
  batchId: string,
  constants: readonly PresetLine[],
  checkpoint: Checkpoint,
): Promise<ConstantsPreview> {
  const all = await sheetIds(batchId);
  const ids: string[] = [];
  const rows: ReportRow[] = [];
  let clashing = 0;
  for (let done = 0; done < all.length; done += CHUNK) {
    await checkpoint({ doing: 'Looking at sheets', done, total: all.length });
    for (const sheet of await soundSheets(all.slice(done, done + CHUNK))) {
      const { added, clashes } = withConstantLines(sheet.worksheet, constants);
      if (added.length) ids.push(sheet.id);
      if (clashes.length) clashing++;
      const messages = [
        ...added.map(({ tag, data }) => `Gets ${tag} ${data}`),
        ...clashes.map(({ tag }) => `Keeps its own ${tag}, which may not repeat.`),
      ];
      if (messages.length && rows.length < MOST_SHOWN)
        rows.push({ place: `Sheet ${sheet.number}`, title: titleOf(summaryOf(sheet)), leftOut: false, messages });
    }
  }
  return { ids, clashing, rows };
}

/** Changes the sheets in one transaction, all or none. */
function rewrite(
  ids: readonly string[],
  change: (sheet: StoredSheet) => StoredSheet['worksheet'],
  tell?: (progress: Progress) => void,
): Promise<void> {
  const writer = newId();
  return atomically(async () => {
    for (let done = 0; done < ids.length; done += CHUNK) {
      tell?.({ doing: 'Changing sheets', done, total: ids.length });
      const sheets = (await soundSheets(ids.slice(done, done + CHUNK))).map((sheet) => ({
        ...sheet,
        worksheet: change(sheet),
        revision: sheet.revision + 1,
        writer,
      }));
      const before = await database.summaries.bulkGet(sheets.map(({ id }) => id));
      await database.sheets.bulkPut(sheets);
      await database.summaries.bulkPut(
        sheets.map((sheet, index) => ({ ...summaryOf(sheet), trashed: before[index]?.trashed ?? 0 })),
      );
    }
  });
}

export async function addConstants(
  ids: readonly string[],
  constants: readonly PresetLine[],
  tell: (progress: Progress) => void,
): Promise<AddedLines> {
  const added = new Map<string, string[]>();
  function add({ id, worksheet }: StoredSheet): StoredSheet['worksheet'] {
    const { sheet } = withConstantLines(worksheet, constants);
    added.set(
      id,
      sheet.lines.filter((line) => !worksheet.lines.includes(line)).map((line) => line.id),
    );
    return sheet;
  }
  await rewrite(ids, add, tell);
  return added;
}

/** Undoes `addConstants`, and leaves whatever else has been keyed since. */
export function takeBack(added: AddedLines): Promise<void> {
  return rewrite([...added.keys()], ({ id, worksheet }) => ({
    ...worksheet,
    lines: worksheet.lines.filter((line) => !added.get(id)?.includes(line.id)),
  }));
}
