import { atText, replaceText, warning } from '../report';
import { lastText } from './parts';
import type { FieldCheck, TagCheck } from './profile';
import { TRAILING } from './punctuation';

/** `closed` matches a last subfield that needs no period after it. */
function periodCheck(closed: RegExp, onlyAfter?: string): FieldCheck {
  return (field, tag, { punctuated }, found) => {
    const last = punctuated && lastText(field);
    if (!last || last.value.endsWith('.') || (onlyAfter && last.code !== onlyAfter)) return;
    // A copyright date stands bare.
    if (tag === '264' && field.ind2 === '4') return;
    const text = last.value.replace(TRAILING, '');
    if (!text || /[.。．]["”'’»]?$/.test(text) || closed.test(text)) return;
    const from = text.search(/\s*[:;=/,]?$/);
    const spot = atText(field, last, from);
    // A mark left hanging may be waiting for the rest of the field.
    const repair = from === text.length ? replaceText(spot, '.', 'Add the period') : undefined;
    const message = `Field ${tag} ends with a period.`;
    found.push(warning('final-period', { ...spot, from: text.length - 1 }, message, repair));
  };
}

/** A whole word: longer than the abbreviations that catalogers use, or a number. */
const WORD_AND_PERIOD = /(?:(?:^|\s)\p{L}\p{Ll}{6,}|\d{4}|\))\.$/u;

const checkNoPeriod: FieldCheck = (field, tag, { punctuated }, found) => {
  const last = punctuated && lastText(field);
  if (!last || !last.value.endsWith('.') || !WORD_AND_PERIOD.test(last.value)) return;
  const spot = atText(field, last, last.value.length - 1);
  const message = `Field ${tag} ends without a period, unless its last word is an abbreviation.`;
  found.push(warning('needless-period', spot, message, replaceText(spot, '', 'Remove the period')));
};

export const ENDING_CHECKS: readonly TagCheck[] = [
  ['245 250 254 255 256', periodCheck(/[?!]["”]?$/)],
  ['260 264', periodCheck(/[-\])>?]$/, 'c')],
  ['100 110 111 700 710 711 730 740', periodCheck(/[-\])?!"”>]$/)],
  ['210 222 240 243 246 247 753', checkNoPeriod],
];
