import type { DataField } from '../../../record/record';
import type { Finding } from '../../finding';
import { atField, atSubfield, atText, replaceText, setIndicator, warning } from '../report';
import { firstSubfield, isText } from './parts';
import type { FieldCheck, TagCheck } from './profile';

function checkOrder(field: DataField, found: Finding[]): void {
  let seen = '';
  for (const subfield of field.subfields) {
    if (!isText(subfield)) continue;
    const { code } = subfield;
    const fault =
      (code === 'a' && seen && !seen.includes('a') && seen !== 'k' && 'The title opens with ‡a.') ||
      (seen.includes('c') && code !== 'c' && 'Whatever follows the statement of responsibility stays in ‡c.') ||
      (code === 'h' && seen.includes('b') && 'The medium follows the title proper, before ‡b.');
    if (fault) {
      found.push(warning('subfield-order', atSubfield(field, subfield), `‡${code} is out of place. ${fault}`));
      return;
    }
    seen += code;
  }
}

/** No space stands at the end of the title, before its medium, or before the period that opens a part. */
function checkSpaces(field: DataField, found: Finding[]): void {
  field.subfields.forEach((subfield, at) => {
    const next = field.subfields[at + 1]?.code ?? 'h';
    const stray = next === 'h' ? /(?<=[^\s-]) +$/ : 'np'.includes(next) && /(?<=[^\s.-]) +(?=[.,]$)/;
    const space = stray && stray.exec(subfield.value);
    if (!space) return;
    const spot = atText(field, subfield, space.index, space.index + space[0].length);
    found.push(warning('stray-space', spot, 'No space belongs here.', replaceText(spot, '', 'Remove the space')));
  });
}

const checkTitleStatement: FieldCheck = (field, _tag, { hasMainEntry, punctuated }, found) => {
  if (field.ind1 === '1' && !hasMainEntry && field.tag === '245') {
    const message = 'With no 1XX the title is the main entry, and needs no added entry. Use first indicator 0.';
    found.push(warning('title-tracing', atField(field), message, setIndicator(field, 1, '0', 'Do not trace it')));
  }
  checkOrder(field, found);
  if (!punctuated) return;
  checkSpaces(field, found);
  const medium = firstSubfield(field, 'h');
  if (medium && !/^\W*\[.+\]/.test(medium.value)) {
    const spot = atText(field, medium, 0, medium.value.search(/[\s.,:;=/]*$/));
    const term = medium.value.slice(0, spot.to).replace(/[[\]]/g, '').trim();
    const message = 'The medium (‡h) is keyed in square brackets: [microform].';
    found.push(warning('enclosure', spot, message, term ? replaceText(spot, `[${term}]`) : undefined));
  }
  const names = firstSubfield(field, 'c');
  const initials =
    names && /(?<![\p{L}\p{M}]|\[i\.e)[\p{Lu}\p{sc=Hebr}]\.(?: [\p{Lu}\p{sc=Hebr}]\.)+/u.exec(names.value);
  if (names && initials) {
    const spot = atText(field, names, initials.index, initials.index + initials[0].length);
    const message = 'Initials in a statement of responsibility have no space between them.';
    found.push(warning('spaced-initials', spot, message, replaceText(spot, initials[0].replaceAll(' ', ''))));
  }
};

const checkVariantTitle: FieldCheck = (field, _tag, _profile, found) => {
  const display = firstSubfield(field, 'i');
  if (display && field.ind2 !== ' ') {
    const message = 'Display text (‡i) takes the place of a type of title. Use a blank second indicator.';
    found.push(warning('variant-title', atField(field), message, setIndicator(field, 2, ' ', 'Make it blank')));
  }
  if (display && field.subfields.find(isText) !== display) {
    found.push(warning('subfield-order', atSubfield(field, display), 'Display text (‡i) goes before ‡a.'));
  }
  if (field.ind2 === '2' && !firstSubfield(field, 'f')) {
    const message = 'A distinctive title (second indicator 2) needs the issue or date it belongs to, in ‡f.';
    found.push(warning('variant-title', atField(field), message));
  }
};

const checkQualifier: FieldCheck = (field, tag, _profile, found) => {
  const qualifier = firstSubfield(field, 'b');
  const text = qualifier?.value.trim();
  if (!qualifier || !text || /^\(.*\)\.?$/.test(text)) return;
  const spot = atText(field, qualifier);
  const repair = /[()]/.test(text) ? undefined : replaceText(spot, `(${text})`);
  found.push(warning('enclosure', spot, `The qualifier (‡b) of ${tag} is keyed in parentheses.`, repair));
};

export const TITLE_CHECKS: readonly TagCheck[] = [
  ['245', checkTitleStatement],
  ['246', checkVariantTitle],
  ['210 222', checkQualifier],
];
