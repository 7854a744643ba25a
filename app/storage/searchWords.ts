import { dataFields, isDataField, type MarcRecord } from '../../src/record/record';
import { wordsOf } from '../../src/record/words';
import type { Worksheet } from '../../src/worksheet/worksheet';

const HYPHENATED_NUMBER = /\d+(?:-[\dXx]+)+/g;

/** A record's words, each once. A number is found as it was typed, as it is filed, and without its hyphens. */
export function searchWords(record: MarcRecord, { lines }: Worksheet): string {
  const texts = record.fields.flatMap((field) => {
    if (isDataField(field)) return field.subfields.map(({ value }) => value);
    // The batch's own number is not known until the sheet is stored; the search adds it.
    return field.tag === '001' && !field.value.startsWith('mws') ? field.value : [];
  });
  const numbers = lines.flatMap(({ data }) => data.match(HYPHENATED_NUMBER) ?? []).join(' ');
  return [...new Set(wordsOf(`${texts.join(' ')} ${numbers} ${numbers.replaceAll('-', '')}`))].join(' ');
}

/** MARC II has no nonfiling count, so there an English article is passed over. */
export function nonfilingOf(record: MarcRecord, title: string): number {
  const count = Number.parseInt(dataFields(record, '245')[0]?.ind2 ?? '');
  return Number.isNaN(count) ? (/^(?:the|an?) /i.exec(title)?.[0].length ?? 0) : count;
}
