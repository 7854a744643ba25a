import type { ExportOptions } from '../io/exporter';
import { dataFields, fieldText, mainEntry, type MarcRecord } from '../record/record';
import { identityOf } from '../rules/searchCode/identity';
import { codeMatcher } from '../rules/searchCode/match';
import { recordWithSearchCode, withSearchCode } from '../worksheet/fillSearchCode';
import { count, printable, tell } from './messages';
import { writeOutput } from './output';
import { readRecords, rewritten } from './records';

export interface CodesFlags extends Pick<ExportOptions, 'as'> {
  readonly search?: string;
  readonly fill?: boolean;
  readonly output?: string;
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
  let [added, asBefore] = [0, 0];
  yield* rewritten(file, as, (item, record) => {
    const entry = item.sheet ? withSearchCode(item.sheet) : recordWithSearchCode(record);
    return { entry, onWritten: () => (entry === (item.sheet ?? record) ? asBefore++ : added++) };
  });
  tell(`${count(added, 'search code')} filled.`);
  if (asBefore) tell(`${count(asBefore, 'record')} unchanged: already coded, without a title, or in MARC 21.`);
}

export function codes(file: string, flags: CodesFlags): Promise<void> {
  return writeOutput(flags.fill ? filled(file, flags) : listed(file, flags.search), flags.output, file);
}
