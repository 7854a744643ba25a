import { dataFields, fieldText, subfieldValue, type DataField, type MarcRecord } from '../../record/record';
import { bare, GAP, printed, runOn, stopped } from '../printedField';

/** By 246's second indicator. A portion of the title (0) and a parallel title (1) make no note. */
const DISPLAY_CONSTANTS: Readonly<Record<string, string>> = {
  ' ': '',
  2: 'Distinctive title:',
  3: 'Other title:',
  4: 'Cover title:',
  5: 'Added title page title:',
  6: 'Caption title:',
  7: 'Running title:',
  8: 'Spine title:',
};

function datedTitle(field: DataField): string {
  return runOn([bare(printed(field, 'fgix')), fieldText(field, 'f')], ', ');
}

/** Titles of one kind share a paragraph. */
export function varyingTitleNotes(record: MarcRecord): string[] {
  const notes = new Map<string, string>();
  for (const field of dataFields(record, '246')) {
    const constant = DISPLAY_CONSTANTS[field.ind2];
    const title = datedTitle(field);
    if (constant === undefined || !/[01]/.test(field.ind1) || title === '') continue;
    const label = fieldText(field, 'i').trim() || constant;
    const before = notes.get(label);
    // An open date keeps room to be closed by hand.
    notes.set(label, before ? `${before}${before.endsWith('-') ? GAP : ''}; ${title}` : title);
  }
  return [...notes].map(([label, titles]) => stopped(runOn([label, titles])));
}

export function formerTitleNote(record: MarcRecord): string {
  const titles = dataFields(record, '247').filter(({ ind2 }) => ind2 === '0');
  const text = runOn(titles.map(datedTitle), '—');
  return text && `Title varies: ${text.endsWith('>') ? text : stopped(text)}`;
}

/** The first key title with its ISSN, or the ISSN alone. */
export function keyTitleNote(record: MarcRecord, aacr2: boolean): string {
  const title = printed(dataFields(record, '222')[0]);
  const number = dataFields(record, '022')
    .map((field) => subfieldValue(field, 'a'))
    .find(Boolean);
  const issn = number ? `ISSN ${number}` : '';
  if (aacr2 && issn) return runOn([issn, title], ' = ');
  return runOn([title && `Key title: ${title}`, issn], ', ');
}
