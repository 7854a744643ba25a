import { fieldText, subfieldValue, type DataField } from '../../record/record';
import { dataField, recoded, withCodes } from '../subfields';
import { ROMANIZED } from '../toMarc21/fields';

/** Gives MARC II's tag and codes; `fitField` then deals with what is left over. No fields means no place. */
type Convert = (field: DataField) => DataField[];

const same: Convert = (field) => [field];

export function asNote({ subfields }: DataField): DataField {
  return dataField('500', '  ', subfields);
}

const bookNumber: Convert = (field) => {
  const prices = field.subfields.filter(({ code }) => code === 'c').map((each) => recoded(each, 'a'));
  const rest = field.subfields.filter(({ code }) => code !== 'c');
  return [dataField('020', '  ', rest), dataField('350', '  ', prices)].filter(({ subfields }) => subfields.length);
};

/** The languages of the text and of the original run together, then those of the summaries. */
const languages: Convert = (field) => {
  if (field.ind2 === '7') return [];
  const together = (code: string, codes: string[]): DataField['subfields'] => {
    const value = codes.map((each) => fieldText(field, each).replaceAll(' ', '')).join('');
    return value ? [{ code, value }] : [];
  };
  const others = field.subfields.filter(({ code }) => !'abhk'.includes(code));
  const translated = field.ind1 === '1' || fieldText(field, 'h') ? '1' : '0';
  return [dataField('041', `${translated} `, [...together('a', ['a', 'k', 'h']), ...together('b', ['b']), ...others])];
};

const variantTitle: Convert = (field) => {
  const traced = field.ind1 === '1' || field.ind1 === '3';
  if (subfieldValue(field, 'i') !== ROMANIZED)
    return [traced ? dataField('740', ' 1', field.subfields) : asNote(field)];
  const title = field.subfields.filter(({ code }) => code !== 'i');
  return [dataField('241', traced ? '1 ' : '0 ', title)];
};

/** MARC 21 has a meeting's number in ‡n, and a part of its title there too. */
function meetingCodes({ tag, subfields }: DataField): DataField['subfields'] {
  if (!tag.endsWith('11')) return subfields;
  const title = subfields.findIndex(({ code }) => code === 't');
  return subfields.map((each, at) => (each.code === 'n' && (title < 0 || at < title) ? recoded(each, 'b') : each));
}

/** The first indicator of a title heading is a nonfiling count, which MARC II does not keep. */
function heading(field: DataField, ind2: string, subfields = meetingCodes(field)): DataField[] {
  return [dataField(field.tag, (/^.(00|1.)/.test(field.tag) ? field.ind1 : ' ') + ind2, subfields)];
}

const subject: Convert = (field) =>
  heading(field, /[0-4]/.test(field.ind2) ? field.ind2 : '4', withCodes(meetingCodes(field), { v: 'x' }));

const addedEntry: Convert = (field) => {
  const secondary = field.tag === '740' || /\b(illus|tr\b|transl)/i.test(fieldText(field, 'e'));
  return heading(field, field.ind2 === '2' ? '2' : secondary ? '1' : '0');
};

const TABLE: readonly (readonly [tags: string, convert: Convert])[] = [
  ['010 015 025 035 040 051 060 070 080 082 242 250 300 350 400 410 411 440 490 500 501 502 503 504 505 506 520', same],
  ['020', bookNumber],
  ['041', languages],
  ['050 240 241 243 245', same],
  ['072', (field) => (field.ind2 === '0' ? [{ ...field, tag: '071' }] : [])],
  ['084', (field) => (subfieldValue(field, 'q') === 'Uk' ? [{ ...field, tag: '081' }] : [])],
  ['100 110 111 130', (field) => heading(field, '0')],
  ['246', variantTitle],
  ['260 264', ({ subfields }) => [dataField('260', '0 ', subfields)]],
  ['600 610 611 630 650 651', subject],
  ['700 710 711 730 740', addedEntry],
  ['800 810 811', (field) => heading(field, ' ')],
  ['830 840', ({ subfields }) => [dataField('840', '  ', subfields)]],
];

const CONVERTS = new Map(TABLE.flatMap(([tags, convert]) => tags.split(' ').map((tag) => [tag, convert] as const)));

/** The MARC II fields for one MARC 21 field. A note of a later kind becomes a general note. */
export function fieldToMarc2(field: DataField): DataField[] {
  return CONVERTS.get(field.tag)?.(field) ?? (/^5[0-8]/.test(field.tag) ? [asNote(field)] : []);
}
