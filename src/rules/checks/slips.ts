import { isDataField, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { atText, replaceText, warning } from './report';
import { isProseTag } from './tags';

interface Slip {
  readonly rule: string;
  readonly pattern: RegExp;
  readonly message: string;
  readonly repair?: { readonly label: string; readonly insert: (slip: string) => string };
}

const SLIPS: readonly Slip[] = [
  {
    rule: 'doubled-space',
    // Room is left on purpose after an open date, in angle brackets and for a number of volumes.
    pattern: / {2}(?<=[^\s<-] {2})(?<!\bv\. {2}) *(?=[^\s>-])/g,
    message: 'There is more than one space here. Use one.',
    repair: { label: 'Use one space', insert: () => ' ' },
  },
  {
    rule: 'space-before-comma',
    pattern: / ,(?<=[\w)\]] ,)/g,
    message: 'There is a space before this comma. It should follow the word directly.',
    repair: { label: 'Remove the space', insert: () => ',' },
  },
  {
    rule: 'doubled-punctuation',
    pattern: /,,+|;;+|\.\.(?<![. ]\.\.)(?! ?\.)/g,
    message: 'This mark is doubled. Use one, or three periods for an omission.',
    repair: { label: 'Use one', insert: (slip) => slip.charAt(0) },
  },
  {
    rule: 'doubled-word',
    pattern: / (?:the the|of of|and and|by by|for for|with with)(?= |$)/g,
    message: 'This word is doubled. Keep both only if the card does.',
    repair: { label: 'Use one', insert: (slip) => slip.slice(0, slip.length / 2) },
  },
  {
    rule: 'letter-in-year',
    pattern: /l[5-9][\dlO]{2}\b(?<=\bc?l...)|1[5-9](?:[lO][\dlO]|\d[O])\b(?<=\bc?1...)/g,
    message: 'This year has a letter in it. Use the digits 1 and 0, not l and O.',
    repair: { label: 'Use digits', insert: (slip) => slip.replaceAll('l', '1').replaceAll('O', '0') },
  },
  {
    rule: 'lost-character',
    pattern: /\ufffd+/g,
    message: 'A character was lost here when the text was copied or converted. Key it again.',
  },
];

/** One pass clears nearly every subfield. */
const ANY_SLIP = new RegExp(SLIPS.map(({ pattern }) => pattern.source).join('|'));

/** What a proofreader would mark in any field of words. */
export function checkSlips(record: MarcRecord, found: Finding[]): void {
  for (const field of record.fields) {
    if (!isProseTag(field.tag) || !isDataField(field)) continue;
    for (const subfield of field.subfields) {
      // Numbered subfields, ‡u and ‡w hold identifiers, whose spacing matters.
      if (subfield.code < 'a' || subfield.code === 'u' || subfield.code === 'w' || !ANY_SLIP.test(subfield.value))
        continue;
      for (const { rule, pattern, message, repair } of SLIPS) {
        for (const { 0: slip, index } of subfield.value.matchAll(pattern)) {
          const spot = atText(field, subfield, index, index + slip.length);
          found.push(warning(rule, spot, message, repair && replaceText(spot, repair.insert(slip), repair.label)));
        }
      }
    }
  }
}
