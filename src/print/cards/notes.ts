import { dataFields, type DataField, type MarcRecord } from '../../record/record';
import { printed } from '../printedField';
import { formerTitleNote, varyingTitleNotes } from './titleNotes';

/** The labels that the formats leave out, by tag and first indicator. */
const LABELS: Readonly<Record<string, string>> = {
  '5050': 'Contents',
  '5051': 'Incomplete contents',
  '5052': 'Partial contents',
  '508 ': 'Credits',
  '5100': 'Indexed by',
  '5101': 'Indexed in its entirety by',
  '5102': 'Indexed selectively by',
  '5103': 'References',
  '5104': 'References',
  '5111': 'Cast',
  '520 ': 'Summary',
  '5200': 'Subject',
  '5201': 'Review',
  '5202': 'Scope and content',
  '5203': 'Abstract',
  '5204': 'Content advice',
  '521 ': 'Audience',
  '5210': 'Reading grade level',
  '5211': 'Interest age level',
  '5212': 'Interest grade level',
  '522 ': 'Geographic coverage',
  '524 ': 'Cite as',
  '555 ': 'Indexes',
  '5550': 'Finding aids',
  '581 ': 'Publications',
  '586 ': 'Awards',
};

/** Notes that the library has marked as its own business. */
const PRIVATE = /^5(?:41|42|61|83|90)0$/;

function note(field: DataField, marc2: boolean): string {
  const key = field.tag + field.ind1;
  const text = PRIVATE.test(key) ? '' : printed(field, 'u').replaceAll('--', '—');
  // Cards of the MARC II years headed an unfinished set's contents like any other.
  const label = LABELS[marc2 && key === '5051' ? '5050' : key];
  if (!label || text === '') return text;
  const contents = field.tag === '505';
  const keyed = contents ? /^(?:partial |incomplete )?contents\s*[.:—]/i : new RegExp(`^${label}\\s*[.:—]`, 'i');
  return keyed.test(text) ? text : `${label}${marc2 && contents ? '.—' : ': '}${text}`;
}

/** A paragraph each: frequency and dates of a serial, other titles, then the notes as they stand in the record. */
export function notesOf(record: MarcRecord, marc2: boolean): string[] {
  const serial = dataFields(record, /^3(?:10|21|62)$/).filter(({ tag, ind1 }) => tag !== '362' || ind1 !== '0');
  return [
    ...serial.map((field) => printed(field, 'z')),
    ...varyingTitleNotes(record),
    formerTitleNote(record),
    ...dataFields(record, /^5(?!39)\d\d$/).map((field) => note(field, marc2)),
  ];
}
