import { createExporter, type ExportOptions } from '../io/exporter';
import type { ReadItem } from '../io/readItem';
import { dataFields, fieldText, mainEntry, type MarcRecord } from '../record/record';
import { identityOf } from '../rules/searchCode/identity';
import { codeMatcher } from '../rules/searchCode/match';
import { compile } from '../worksheet/compile';
import { recordWithSearchCode, withSearchCode } from '../worksheet/fillSearchCode';
import { readInput } from './input';
import { LossTally } from './losses';
import { count, EXIT, Failure, itemName, printable, problemLine, tell } from './messages';
import { writeOutput } from './output';

export interface CodesFlags extends Pick<ExportOptions, 'as'> {
  readonly search?: string;
  readonly fill?: boolean;
  readonly output?: string;
}

function leaveOut(item: ReadItem, why = 'It could not be read.'): void {
  tell(`${itemName(item)} was left out. ${why}`);
  process.exitCode = EXIT.problems;
}

/** The entries that can be read, each with its record. The others are told of. */
export async function* readRecords(file: string): AsyncGenerator<[ReadItem, MarcRecord]> {
  for await (const item of readInput(file)) {
    for (const notice of item.notices) tell(problemLine(item, notice));
    const record = item.sheet ? compile(item.sheet, { localNumber: item.number }).record : item.record;
    if (record) yield [item, record];
    else leaveOut(item);
  }
}

export function citation(record: MarcRecord): string {
  return printable(`${fieldText(mainEntry(record), 'ab')} ${fieldText(dataFields(record, '245')[0], 'a')}`.trim());
}

async function* listed(file: string, search?: string): AsyncGenerator<string> {
  const matches = search === undefined ? undefined : codeMatcher(search);
  let found = 0;
  for await (const [{ number }, record] of readRecords(file)) {
    const { codes } = identityOf(record);
    if (matches && !codes.some(matches)) continue;
    found++;
    yield `${number}\t${codes.join(' ')}\t${citation(record)}\n`;
  }
  if (matches) tell(`${count(found, 'record')} found.`);
}

async function* filled(file: string, { as }: CodesFlags): AsyncGenerator<Uint8Array> {
  const exporter = await createExporter({ as });
  const tally = new LossTally();
  let [added, asBefore] = [0, 0];
  yield exporter.start();
  for await (const [item, record] of readRecords(file)) {
    const entry = item.sheet ? withSearchCode(item.sheet) : recordWithSearchCode(record);
    const { bytes, refusal, losses } = exporter.write(entry, { localNumber: item.number }, item.source);
    tally.add(item.number, losses);
    if (!bytes) {
      leaveOut(item, refusal);
      continue;
    }
    if (entry === (item.sheet ?? record)) asBefore++;
    else added++;
    yield bytes;
  }
  tally.tell();
  if (added + asBefore === 0) throw new Failure('No record could be written.');
  tell(`${count(added, 'search code')} filled.`);
  if (asBefore) tell(`${count(asBefore, 'record')} unchanged: already coded, without a title, or in MARC 21.`);
  yield exporter.end();
}

export function codes(file: string, flags: CodesFlags): Promise<void> {
  return writeOutput(flags.fill ? filled(file, flags) : listed(file, flags.search), flags.output, file);
}
