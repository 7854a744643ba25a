import { rulesOf } from '../../record/format';
import { controlField, dataFields, fieldText, subfieldValue, type MarcRecord } from '../../record/record';
import { fold } from '../../record/words';
import { authorPart, BLANK, datePart, placePart, titlePart } from './parts';

export const SEARCH_CODE_TAG = '039';

/** Sixteen characters: author 6, title 6, place 1, date 3. A record with no title has none. */
export function searchCode(record: MarcRecord): string | undefined {
  const language = controlField(record, '008')?.value.slice(35, 38);
  const title = titlePart(fieldText(dataFields(record, '245')[0], 'a'), language);
  if (title.startsWith(BLANK)) return undefined;
  const [person] = dataFields(record, '100');
  const imprints = dataFields(record, /^26[04]$/);
  const imprint = imprints.find(({ tag, ind2 }) => tag === '260' || ind2 === '1') ?? imprints[0];
  const dates = [imprint, ...imprints].map((field) => datePart(fieldText(field, 'c')));
  return (
    authorPart(fieldText(person, 'a'), person?.ind1 === '0') +
    title +
    placePart(subfieldValue(imprint, 'a') ?? '') +
    (dates.find((date) => !date.startsWith(BLANK)) ?? datePart(''))
  );
}

/** A code as someone typed it, with any of the usual signs for a blank. */
export function typedCode(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}]|ƀ/gu, BLANK);
}

/** The codes in the record's own field. MARC 21 gave the tag another meaning. */
export function keyedCodes(record: MarcRecord): string[] {
  const fields = rulesOf(record) === 'marc2' ? dataFields(record, SEARCH_CODE_TAG) : [];
  return fields.flatMap(({ subfields }) => subfields.map(({ value }) => typedCode(value)));
}
