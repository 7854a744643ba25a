import {
  controlField,
  isDataField,
  subfieldValue,
  type DataField,
  type MarcRecord,
  type Subfield,
} from '../../record/record';
import { languageByName, LANGUAGES } from '../codes/languages';
import type { Finding } from '../finding';
import { checkListedCode } from './listedCodes';
import { atPositions, atText, error, replaceText, warning } from './report';

function checkCodes(field: DataField, subfield: Subfield, found: Finding[]): void {
  const { value } = subfield;
  if (LANGUAGES.has(value)) return;
  const codes = /^(?:[a-z]{3})+$/i.test(value) ? value.match(/.../g) : null;
  const named = codes?.every((code) => LANGUAGES.has(code)) || value.length === 3 ? undefined : languageByName(value);
  if (codes && !named) {
    codes.forEach((code, at) => checkListedCode('language', code, atText(field, subfield, at * 3, at * 3 + 3), found));
    return;
  }
  const words = value.toLowerCase().match(/\p{L}+/gu);
  const meant = named ?? (words?.every((word) => LANGUAGES.has(word)) ? words.join('') : undefined);
  const spot = atText(field, subfield);
  const message = `"${value}" is not made of language codes. Each has three letters and no punctuation, such as eng or fre.`;
  found.push(error('unknown-language', spot, message, meant ? replaceText(spot, meant) : undefined));
}

/** The codes in 041 and in the fixed field, and whether the two agree. */
export function checkLanguages(record: MarcRecord, found: Finding[]): void {
  let first: string | undefined;
  for (const field of record.fields) {
    // Second indicator 7, or a source in ‡2, says that the codes are from another list.
    if (field.tag !== '041' || !isDataField(field) || field.ind2 === '7' || subfieldValue(field, '2')) continue;
    for (const subfield of field.subfields) {
      if (subfield.code < 'a' || !subfield.value.trim()) continue;
      if (subfield.code === 'a') first ??= subfield.value.slice(0, 3);
      checkCodes(field, subfield, found);
    }
  }
  const fixed = controlField(record, '008');
  if (fixed?.value.length !== 40) return;
  const code = fixed.value.slice(35, 38);
  // Marks typed for blanks are reported with the rest of the field.
  if (code === first || /^([|#^_\\])\1\1$/.test(code)) return;
  const spot = atPositions(fixed, 35, 38);
  const repair = first && LANGUAGES.has(first) ? replaceText(spot, first) : undefined;
  if (!code.trim()) {
    // Music, pictures and objects may have no words.
    if (!first && /[cdjkr]/.test(record.leader.charAt(6))) return;
    found.push(
      warning('no-language', spot, 'No language is given. Add its three-letter code, such as LAN ENG.', repair),
    );
  } else if (repair && code !== 'mul' && code !== 'zxx' && LANGUAGES.has(code)) {
    const message = `The fixed field gives the language as ${code}, but 041 begins with ${first}. They should be the same.`;
    found.push(warning('language-mismatch', spot, message, repair));
  } else {
    checkListedCode('language', code, spot, found);
  }
}
