import type { DataField, Subfield } from '../../../record/record';
import type { Finding } from '../../finding';
import { atText, error, replaceText, warning } from '../report';
import type { FieldCheck, TagCheck } from './profile';

const ISSN = /^\s*(?:ISSN:? *)?(\d{4})[- ]?(\d{3})([\dX])(?![\dX])/i;

function issnFault(field: DataField, subfield: Subfield): Finding | undefined {
  // Only 022 has subfields for a wrong number; elsewhere it is copied as the item gives it.
  const report = field.tag === '022' ? error : warning;
  const [keyed, front = '', back = '', last = ''] = ISSN.exec(subfield.value) ?? [];
  if (!keyed) {
    const message = `"${subfield.value}" is not an ISSN. It has eight digits, the last of which may be X: 0093-9390.`;
    return report('issn', atText(field, subfield), message);
  }
  const sum = Array.from(front + back).reduce((total, digit, at) => total + Number(digit) * (8 - at), 0);
  const check = '0123456789X'.charAt((11 - (sum % 11)) % 11);
  const spot = atText(field, subfield, 0, keyed.length);
  if (check !== last.toUpperCase()) {
    const message = `${keyed} fails its check: the other digits call for a last digit of ${check}. Compare every digit${field.tag === '022' ? '; one printed wrongly goes in ‡y' : ''}.`;
    return report('check-digit', spot, message);
  }
  const number = `${front}-${back}${check}`;
  if (keyed === number) return undefined;
  return warning('number-form', spot, `An ISSN is keyed bare, with its hyphen: ${number}.`, replaceText(spot, number));
}

function issnCheck(codes: string): FieldCheck {
  return (field, _tag, _profile, found) => {
    for (const subfield of field.subfields) {
      const finding = codes.includes(subfield.code) && subfield.value.trim() && issnFault(field, subfield);
      if (finding) found.push(finding);
    }
  };
}

const checkIsbnForm: FieldCheck = (field, _tag, _profile, found) => {
  for (const subfield of field.subfields) {
    if (subfield.code !== 'a' || /^(?:\d{3})?\d{9}[\dX](?: (?! )|\.?$)/.test(subfield.value)) continue;
    const [keyed, digits = ''] =
      /^\s*(?:I?SBN:? *)?(\d(?:[- ]?\d){7,11}[- ]?[\dX])(?![\dX])/i.exec(subfield.value) ?? [];
    const bare = digits.replace(/[- ]/g, '').toUpperCase().padStart(10, '0');
    if (!keyed || (bare.length !== 10 && bare.length !== 13)) continue;
    const rest = subfield.value.slice(keyed.length).trimStart();
    const spot = atText(field, subfield, 0, subfield.value.length - rest.length);
    const number = /^[^.]/.test(rest) ? `${bare} ` : bare;
    if (number + rest === subfield.value) continue;
    const message = `An ISBN is keyed as 10 or 13 bare characters, with one space before any qualifier: ${bare}.`;
    found.push(warning('number-form', spot, message, replaceText(spot, number)));
  }
};

export const NUMBER_CHECKS: readonly TagCheck[] = [
  ['020', checkIsbnForm],
  ['022', issnCheck('al')],
  [
    '247 440 490 510 700 710 711 730 760 762 765 767 770 772 773 774 775 776 777 780 785 786 787 800 810 811 830',
    issnCheck('x'),
  ],
];
