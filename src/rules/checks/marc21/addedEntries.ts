import { controlField, dataFields, fieldText, subfieldValue } from '../../../record/record';
import { atField, setIndicator, warning } from '../report';
import { fieldRule } from './inputStandards';
import { firstSubfield } from './parts';
import type { FieldCheck, Profile, TagCheck } from './profile';

const policy = fieldRule.bind(undefined, 'serial-policy');
const serial = (_: unknown, profile: Profile): boolean => profile.serial;
const isNewspaper = ({ record }: Profile): boolean => controlField(record, '008')?.value[21] === 'n';
const followsAacr2 = ({ record }: Profile): boolean => record.leader[18] === 'a';

function isRare({ record }: Profile): boolean {
  const rules = /dcr|bdrb/.test(fieldText(dataFields(record, '040')[0], 'e'));
  return rules || Number(controlField(record, '008')?.value.slice(7, 9)) < 19;
}

const checkEntryElement: FieldCheck = (field, tag, profile, found) => {
  const name = subfieldValue(field, 'a') ?? '';
  if (field.tag !== tag) return;
  if (tag.endsWith('00')) {
    if (field.ind1 !== '0' || !/^[\p{L}\p{M}'-]+, \p{Lu}/u.test(name)) return;
    const message = 'This name is inverted, so it is entered under a surname. Use first indicator 1.';
    found.push(warning('name-type', atField(field), message, setIndicator(field, 1, '1', 'Mark it as a surname')));
  } else if (followsAacr2(profile) && (field.ind1 === '0' || (field.ind1 === '1' && tag.endsWith('11')))) {
    const message = `First indicator ${field.ind1} is for headings from before AACR2. A name in direct order takes 2.`;
    found.push(warning('name-type', atField(field), message));
  }
};

export const ADDED_ENTRY_CHECKS: readonly TagCheck[] = [
  ['100 110 111 700 710 711', checkEntryElement],
  fieldRule('name-type', '100 700', ({ ind1 }) => ind1 === '1', 'Numeration (‡b) goes only with a forename.', 'b'),
  fieldRule(
    'enclosure',
    '100 700',
    (field, { punctuated }) => punctuated && !/^\(.+\)/.test(subfieldValue(field, 'q') ?? ''),
    'The fuller form of a name (‡q) is keyed in parentheses.',
    'q',
  ),
  fieldRule(
    'analytic-without-title',
    '700 710 711',
    (field, { punctuated }) =>
      punctuated && field.ind2 === '2' && !field.subfields.some(({ code }) => 'tk'.includes(code)),
    'An analytical entry (second indicator 2) names a work. Add its title in ‡t, or make the indicator blank.',
  ),
  policy(
    '700',
    (field, profile) =>
      profile.serial && followsAacr2(profile) && !isRare(profile) && !subfieldValue(field, 'e')?.startsWith('ill'),
    'Under AACR2 a serial names a function (‡e) only for an illustrator, unless it is rare.',
    'e',
  ),
  policy('710 711 730 740', serial, 'A serial’s added entry takes no medium (‡h).', 'h'),
  policy('700 710 711', serial, 'A serial’s added entry takes no affiliation (‡u).', 'u'),
  policy('700 711 730', serial, 'A serial gives an ISSN (‡x) in an added entry only in 710.', 'x'),
  policy('753', serial, 'A serial’s 753 takes no programming language (‡b).', 'b'),
  policy(
    '752',
    (_, profile) => profile.serial && !isNewspaper(profile) && !isRare(profile),
    'Among serials, 752 is only for newspapers (008/21 n) and rare serials.',
  ),
  policy(
    '752',
    (field, profile) =>
      profile.serial && isNewspaper(profile) && !(firstSubfield(field, 'a') && firstSubfield(field, 'd')),
    'A newspaper’s 752 needs the country (‡a) and the city (‡d).',
  ),
];
