import { createReadStream, existsSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { Readable } from 'node:stream';
import type { FileKind } from '../io/fileKinds';
import { checkHeadings } from '../io/headings/checkHeadings';
import type { Entry } from '../io/headings/entry';
import { readList, tally } from '../io/headings/readList';
import { createReferences } from '../io/headings/references';
import { termText } from '../io/headings/term';
import { writeSubjects } from '../io/headings/writeSubjects';
import { isError } from '../record/problem';
import { compile } from '../worksheet/compile';
import { withHeadingsFixed } from './headingsFix';
import { readFailure, readInput } from './input';
import { count, EXIT, Failure, printable, problemLine, tell } from './messages';
import { writeOutput, writeStandardOutput } from './output';

export interface CheckFlags {
  readonly json?: boolean;
  readonly fix?: boolean;
  readonly as: FileKind;
  readonly output?: string;
}

async function entriesOf(file: string): Promise<Entry[]> {
  const name = file === '-' ? 'standard input' : file;
  const all: Entry[] = [];
  try {
    for await (const { place, entries, notices } of readList(file === '-' ? process.stdin : createReadStream(file))) {
      all.push(...entries);
      for (const { severity, message } of notices) tell(`${name}: ${place}: ${severity}: ${message}`);
      if (notices.some(isError)) process.exitCode = EXIT.problems;
    }
  } catch (error) {
    throw readFailure(error, name);
  }
  if (all.length === 0) throw new Failure(`${name}: This file holds no headings.`);
  return all;
}

function isSameFile(one: string, other: string): boolean {
  return [one, other].every((path) => path !== '-' && existsSync(path)) && realpathSync(one) === realpathSync(other);
}

export async function checkAgainst(
  file: string,
  lists: readonly string[],
  { json, fix, as, output }: CheckFlags,
): Promise<void> {
  if (output && lists.some((list) => isSameFile(list, output))) {
    throw new Failure(`${output} is a list being read. Give -o another name.`);
  }
  const references = createReferences();
  for (const list of lists) references.add(basename(list), await entriesOf(list));
  if (fix) return writeOutput(withHeadingsFixed(file, references, as), output, file);
  let [records, found] = [0, 0];
  async function* report(): AsyncGenerator<string> {
    for await (const item of readInput(file)) {
      for (const notice of item.notices) tell(problemLine(item, notice));
      if (item.notices.some(isError)) process.exitCode = EXIT.problems;
      const record = item.sheet ? compile(item.sheet).record : item.record;
      if (!record) continue;
      records++;
      for (const { tag, severity, rule, message, use } of checkHeadings(record, references)) {
        const problem = { record: item.number, tag, severity, rule, message, use: use.map(termText) };
        yield json ? `${found ? ',' : '['}\n  ${JSON.stringify(problem)}` : `${problemLine(item, problem)}\n`;
        found++;
      }
    }
    if (json) yield found ? '\n]\n' : '[]\n';
  }
  await writeOutput(report(), output, file);
  if (!json) tell(`${count(records, 'record')} checked: ${count(found, 'heading')} to change.`);
}

function* printed(entries: readonly Entry[]): Generator<string> {
  for (const { heading, standing, use = [], seenFrom = [] } of entries) {
    const lines = [
      termText(heading) + (standing === 'cancelled' || standing === 'deleted' ? ` [${standing}]` : ''),
      ...use.map((term) => `  see ${termText(term)}`),
      ...seenFrom.map((term) => `  x ${termText(term)}`),
    ];
    yield `${lines.map(printable).join('\n')}\n`;
  }
}

export async function showList(file: string): Promise<void> {
  const entries = await entriesOf(file);
  await writeStandardOutput(Readable.from(printed(entries)));
  const { headings, references } = tally(entries);
  tell(`${count(headings, 'heading')} in use, ${count(references, 'see-from or cancelled form')}.`);
}

export async function convertList(file: string, { output }: { output?: string }): Promise<void> {
  const entries = await entriesOf(file);
  const { records, losses } = writeSubjects(entries);
  await writeOutput(Readable.from(records), output, file);
  for (const loss of losses) tell(loss);
  if (records.length < entries.length) process.exitCode = EXIT.problems;
  tell(`${count(records.length, 'record')} written.`);
}
