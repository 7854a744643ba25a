import { controlField, dataFields, subfieldValue, type DataField, type MarcRecord } from '../../record/record';
import { AUTHORITY_RECORD } from '../../rules/checks/authority';
import { readFile } from '../readFile';
import { kindOfTag, leftOut, type Entry, type ListItem, type Term } from './entry';
import { printedTerm, unclosed } from './term';

/** From 008/11 to the second indicator of a subject field. */
const THESAURI: Readonly<Record<string, string>> = { a: '0', b: '1', c: '2', d: '3', k: '5', v: '6' };
/** The notes that name what to use, and the subfield that holds each heading. */
const DIRECTIONS = [
  ['260', 'a'],
  ['664', 'b'],
  ['682', 'a'],
] as const;

function termOf({ tag, ind1, subfields }: DataField): Term[] {
  const kind = kindOfTag(tag);
  const words = subfields.filter(({ code, value }) => /[a-z]/.test(code) && !'iw'.includes(code) && value.trim());
  const last = words.pop();
  if (!kind || !last) return [];
  return [{ kind, subfields: [...words, { ...last, value: unclosed(last.value) }], ...(ind1.trim() && { ind1 }) }];
}

function entryOf(record: MarcRecord): Entry | string {
  if (record.leader[6] !== 'z') return 'It is not an authority record.';
  const [field] = dataFields(record, /^1\d\d$/);
  const [heading] = field ? termOf(field) : [];
  if (!heading) return field ? `Its field ${field.tag} is not a name, title or subject.` : 'It has no heading (1XX).';
  const fixed = controlField(record, '008')?.value ?? '';
  const standing = /[dosx]/.test(record.leader.charAt(5)) ? 'deleted' : /[bcg]/.test(fixed.charAt(9)) ? 'see' : 'used';
  const use = DIRECTIONS.flatMap(([tag, wanted]) =>
    dataFields(record, tag).flatMap(({ subfields }) =>
      subfields
        .filter(({ code, value }) => code === wanted && value.trim())
        .map(({ value }) => printedTerm(value, 'any')),
    ),
  );
  // ‡w/1 "h" marks a tracing that belongs to no reference structure.
  const seenFrom = dataFields(record, /^4\d\d$/)
    .filter((tracing) => subfieldValue(tracing, 'w')?.[1] !== 'h')
    .flatMap(termOf);
  return { heading, standing, use, seenFrom, thesaurus: THESAURI[fixed.charAt(11)] };
}

/** MARC 21 authority records, in any kind of file that records come in. */
export async function* readAuthorities(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ListItem> {
  for await (const { number, offset, line, record, notices: all } of readFile(chunks)) {
    const notices = all.filter(({ rule }) => rule !== AUTHORITY_RECORD.rule);
    const place = `Record ${number}${offset !== undefined ? ` (byte ${offset})` : line ? ` (line ${line})` : ''}`;
    const entry = record && entryOf(record);
    yield typeof entry === 'string' ? leftOut(place, entry) : { place, entries: entry ? [entry] : [], notices };
  }
}
