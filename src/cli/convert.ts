import type { ReadItem } from '../io/readFile';
import { createWriter, RecordRefused } from '../io/writeFile';
import { RULES_NAMES, rulesOf, type Rules } from '../record/format';
import { isError } from '../record/problem';
import type { MarcRecord } from '../record/record';
import { compile } from '../worksheet/compile';
import { writeWorksheetText } from '../worksheet/text';
import { toWorksheet } from '../worksheet/toWorksheet';
import type { Worksheet } from '../worksheet/worksheet';
import { readInput } from './input';
import { count, EXIT, Failure, itemName, problemLine, tell } from './messages';
import { writeOutput } from './output';

export const FILE_KINDS = ['mrc', 'mrk', 'txt'] as const;

export interface ConvertOptions {
  readonly to?: Rules;
  readonly from?: Rules;
  readonly as: (typeof FILE_KINDS)[number];
  readonly output?: string;
}

/** Ends a run that has nothing to write, so that an earlier output file is not replaced by an empty one. */
class NothingWritten extends Error {}

function assertFormat(item: ReadItem, rules: Rules, to: Rules = rules): void {
  if (rules === to) return;
  throw new Failure(
    `${itemName(item)} is ${RULES_NAMES[rules]}, and this version cannot convert that to ${RULES_NAMES[to]}. Leave out --to to keep its format.`,
  );
}

/** A sheet's record. Its errors are told, and stop it only when something keyed would be lost. */
function compiledRecord(item: ReadItem, sheet: Worksheet): MarcRecord {
  const { record, problems, lines } = compile(sheet, { localNumber: item.number });
  for (const problem of problems.filter(isError)) tell(problemLine(item, problem));
  const lost = sheet.lines.find((line) => line.data.trim() && !lines.get(line.id)?.numeric);
  if (!lost) return record;
  const line = lost.tag.trim() ? `The line tagged ${lost.tag}` : 'A line with no tag';
  throw new RecordRefused(`${line} has no place in the record.`);
}

/** What an item holds, once its format is known to be the one asked for. */
function contentOf(item: ReadItem, { from, to }: ConvertOptions): Worksheet | MarcRecord {
  if (item.sheet) {
    const rules = from ?? item.sheet.rules;
    assertFormat(item, rules, to);
    return { ...item.sheet, rules };
  }
  if (!item.record) throw new RecordRefused('It could not be read.');
  assertFormat(item, from ?? rulesOf(item.record), to);
  return item.record;
}

async function* converted(file: string, options: ConvertOptions): AsyncGenerator<Uint8Array | string> {
  const writer = options.as === 'txt' ? undefined : await createWriter({ as: options.as });
  let written = 0;
  let leftOut = 0;

  function write(item: ReadItem): Uint8Array | string {
    const content = contentOf(item, options);
    if (writer) return writer.write('lines' in content ? compiledRecord(item, content) : content);
    const text = writeWorksheetText(['lines' in content ? content : toWorksheet(content)]);
    return written > 0 ? `\n${text}` : text;
  }

  if (writer) yield writer.start();
  for await (const item of readInput(file)) {
    for (const notice of item.notices) tell(problemLine(item, notice));
    try {
      yield write(item);
      written++;
    } catch (error) {
      if (!(error instanceof RecordRefused)) throw error;
      tell(`${itemName(item)} was left out. ${error.message}`);
      leftOut++;
      process.exitCode = EXIT.problems;
    }
  }
  if (leftOut > 0) tell(`${count(written, 'record')} written, ${leftOut.toLocaleString('en-US')} left out.`);
  if (leftOut > 0 && written === 0) throw new NothingWritten();
  if (writer) yield writer.end();
}

export async function convert(file: string, options: ConvertOptions): Promise<void> {
  try {
    await writeOutput(converted(file, options), options.output, file);
  } catch (error) {
    if (!(error instanceof NothingWritten)) throw error;
  }
}
