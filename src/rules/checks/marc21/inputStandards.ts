import { dataFields, subfieldValue, type DataField } from '../../../record/record';
import { atField, atSubfield, atText, replaceText, warning } from '../report';
import { firstSubfield } from './parts';
import { hasTag, type FieldCheck, type Profile, type TagCheck } from './profile';

/** A field breaks the rule when `broken` says so; `code` is the subfield to point at, which must be present. */
export function fieldRule(
  rule: string,
  tags: string,
  broken: (field: DataField, profile: Profile) => unknown,
  message: string,
  code?: string,
): TagCheck {
  const check: FieldCheck = (field, tag, profile, found) => {
    const subfield = code ? firstSubfield(field, code) : undefined;
    if (field.tag !== tag || (code && !subfield) || !broken(field, profile)) return;
    found.push(warning(rule, subfield ? atSubfield(field, subfield) : atField(field), message));
  };
  return [tags, check];
}

const standard = fieldRule.bind(undefined, 'input-standard');

const checkTranslationLanguage: FieldCheck = (field, _tag, _profile, found) => {
  const language = firstSubfield(field, 'y');
  if (!language || /^[a-z]{3}$/.test(language.value)) return;
  const spot = atText(field, language);
  const code = /^\W*([a-z]{3})\W*$/i.exec(language.value)?.[1]?.toLowerCase();
  const message = '‡y is a three-letter language code, with no punctuation.';
  found.push(warning('input-standard', spot, message, code ? replaceText(spot, code) : undefined));
};

export const INPUT_STANDARD_CHECKS: readonly TagCheck[] = [
  fieldRule(
    'missing-subfield',
    '100 110 111 130 210 222 240 242 243 246 247 250 254 255 256 257 263 700 710 711 730 740',
    (field) => field.subfields.length > 0 && !firstSubfield(field, 'a'),
    'This field needs its ‡a.',
  ),
  ['242', checkTranslationLanguage],
  standard('222', (_, { record }) => !hasTag(record, '022'), 'A key title goes with its ISSN. Add the 022.'),
  standard('243', (_, { hasMainEntry }) => !hasMainEntry, 'A collective title goes under a name. Add the 1XX.'),
  standard(
    '240 243',
    ({ tag }, { record, punctuated }) => tag === '243' || punctuated || !'ij'.includes(record.leader.charAt(6)),
    'A uniform title takes no medium (‡h). Give it in 245.',
    'h',
  ),
  standard(
    '260',
    (field, { record }) =>
      field.ind1 !== '2' && dataFields(record, '260').find(({ ind1 }) => ind1 === field.ind1) !== field,
    'One 260 is the earliest (first indicator blank) and one the latest (3). Those between take 2.',
  ),
  standard(
    '261 262',
    (_, { punctuated }) => punctuated,
    'This imprint is for cataloging from before ISBD. Use 260 or 264.',
  ),
  standard(
    '263',
    (field) => !/^(?:\d\d)?\d\d(?:0[1-9]|1[0-2]|--)$|^1111$/.test(subfieldValue(field, 'a') ?? ''),
    'A projected date is yyyymm or yymm, with -- for an unknown month: 200112.',
    'a',
  ),
  standard(
    '270',
    (field) => field.ind2 === '7' && !firstSubfield(field, 'i'),
    'Second indicator 7 says that ‡i names the type of address. Add it.',
  ),
];
