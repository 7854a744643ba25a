import { eachChunk, type Step } from '../batchwork/eachChunk';
import { atomically, database } from '../storage/database';
import { newId, titleOf, type StoredSheet } from '../storage/rows';
import { sheetIds, summaryOf } from '../storage/sheets';
import type { ReportRow, Tell } from '../transfer/transfer';
import { withConstantLines } from './prefilled';
import type { PresetLine } from './template';

const MOST_SHOWN = 1000;

export interface ConstantsPreview {
  /** The sheets that would gain a line. */
  readonly ids: readonly string[];
  readonly clashing: number;
  readonly rows: readonly ReportRow[];
}

/** By sheet, the ids of the lines that were added. */
export type AddedLines = ReadonlyMap<string, readonly string[]>;

export async function previewConstants(
  batchId: string,
  constants: readonly PresetLine[],
  tell: Tell,
): Promise<ConstantsPreview> {
  const ids: string[] = [];
  const rows: ReportRow[] = [];
  let clashing = 0;
  const step: Step = (done, total) => tell({ doing: 'Looking at sheets', done, total });
  await eachChunk(await sheetIds(batchId), step, (sheets) => {
    for (const sheet of sheets) {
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
  });
  return { ids, clashing, rows };
}

/** Changes the sheets in one transaction, all or none. */
function rewrite(
  ids: readonly string[],
  change: (sheet: StoredSheet) => StoredSheet['worksheet'],
  tell?: Tell,
): Promise<void> {
  const writer = newId();
  const step: Step = (done, total) => tell?.({ doing: 'Changing sheets', done, total });
  return atomically(async () => {
    await eachChunk(ids, step, async (stored) => {
      const sheets = stored.map((sheet) => ({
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
    });
  });
}

export async function addConstants(
  ids: readonly string[],
  constants: readonly PresetLine[],
  tell: Tell,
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
