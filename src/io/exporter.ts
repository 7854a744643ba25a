import { crosswalk, sheetLosses, type Loss } from '../crosswalk/crosswalk';
import { heldAs, isEdition, type Format } from '../crosswalk/editions/edition';
import { rulesOf } from '../record/format';
import type { Problem } from '../record/problem';
import type { MarcRecord } from '../record/record';
import { compile } from '../worksheet/compile';
import type { CompileOptions } from '../worksheet/compiled';
import { writeWorksheetText } from '../worksheet/text';
import { toWorksheet } from '../worksheet/toWorksheet';
import type { Worksheet } from '../worksheet/worksheet';
import { arranger } from './arranged';
import { holdsInEditions, lostInReading } from './editions/source';
import { RecordRefused } from './errors';
import type { FileKind, WriteOptions } from './fileKinds';
import { historicalFault, type Arrangement } from './historical';
import type { EditionSource } from './readItem';
import { createWriter } from './writeFile';
import { textWriter } from './writer';

export interface ExportOptions extends Omit<WriteOptions, 'as'>, Arrangement {
  readonly as: FileKind;
  /** The format to write. Without it each record keeps its own, or in a text file the rules that it is held under. */
  readonly to?: Format;
  /** The format of the input, when it is not what a sheet says or a record's 008 tells. */
  readonly from?: Format;
}

/** One sheet or record as it goes into the file. */
export interface Exported {
  /** Absent when it is left out, and then `refusal` says why. */
  readonly bytes?: Uint8Array<ArrayBuffer>;
  readonly refusal?: string;
  /** What the file has no place for. */
  readonly losses: readonly Loss[];
  /** A sheet's problems, if it had to be compiled. They do not stop it. */
  readonly problems: readonly Problem[];
}

/** A file is `start()`, then `write()` for each sheet or record, then `end()`. */
export interface Exporter {
  start(): Uint8Array<ArrayBuffer>;
  write(entry: Worksheet | MarcRecord, options?: CompileOptions, source?: EditionSource): Exported;
  end(): Uint8Array<ArrayBuffer>;
}

type Made = Omit<Exported, 'bytes'> & { readonly record: MarcRecord };

function compiledSheet(sheet: Worksheet, options?: CompileOptions): Made {
  const compiled = compile(sheet, options);
  const { record, problems, lines } = compiled;
  const lost = sheet.lines.find((line) => line.data.trim() && !lines.get(line.id)?.numeric);
  const name = lost?.tag.trim() ? `The line tagged ${lost.tag}` : 'A line with no tag';
  const refusal = lost && `${name} has no place in the record.`;
  return { record, problems, losses: sheetLosses(sheet, compiled), refusal };
}

/** The one way out, for the app and the command alike: compile, crosswalk, write. */
export async function createExporter(choices: ExportOptions): Promise<Exporter> {
  const { as, charset, to, from } = choices;
  const fault = historicalFault(choices);
  if (fault) throw new Error(fault);
  const sheets = textWriter((sheet: Worksheet) => writeWorksheetText([sheet]), { between: '\n' });
  const records = as === 'txt' ? undefined : await createWriter({ as, charset });
  const mayBeEdition = as === 'mrc' && (!to || isEdition(to));
  const editions = mayBeEdition ? await (await import('./editions/editionWriter')).editionWriter(charset) : undefined;
  const arranged = arranger(choices);

  function write(entry: Worksheet | MarcRecord, options?: CompileOptions, source?: EditionSource): Exported {
    const isSheet = 'lines' in entry;
    const own = source?.asRead.edition ?? (from ? heldAs(from) : isSheet ? entry.rules : rulesOf(entry));
    const format = to ?? own;
    const [rules, target] = [heldAs(own), heldAs(format)];
    // A sheet that stays in its format goes into worksheet text just as it was typed.
    if (isSheet && !records && target === rules) {
      return { bytes: sheets.write({ ...entry, rules }), losses: [], problems: [] };
    }
    const made: Made = isSheet
      ? compiledSheet({ ...entry, rules }, options)
      : { record: entry, losses: [], problems: [] };
    const { problems, refusal } = made;
    // A list is a summary, so it leaves no sheet out and has no losses to tell.
    const isList = as === 'csv';
    if (refusal && !isList) return { refusal, losses: [], problems };
    const { record, losses } = crosswalk(made.record, rules, target);
    try {
      if (editions && isEdition(format)) {
        const written = editions(record, format, isSheet && rules === 'marc2' ? { ...entry, rules } : source);
        return {
          bytes: arranged.write(written.bytes, format),
          losses: [...made.losses, ...losses, ...written.losses],
          problems: problems.filter(holdsInEditions),
        };
      }
      const bytes = records ? records.write(record, options?.localNumber) : sheets.write(toWorksheet(record, target));
      const all = [...lostInReading(source), ...made.losses, ...losses];
      return { bytes: arranged.write(bytes, target), losses: isList ? [] : all, problems };
    } catch (error) {
      if (!(error instanceof RecordRefused)) throw error;
      return { refusal: error.message, losses: [], problems };
    }
  }

  const { start, end } = records ?? sheets;
  return { start, write, end: arranged.end ?? end };
}
