import type { DataField } from '../../record/record';
import { fieldRules } from '../../rules/rulebook';
import { lostField } from '../loss';
import { PUBLISHER_IS_MAIN_ENTRY } from '../sheetLosses';
import { dataField, runOn, withCodes } from '../subfields';
import type { Context, Convert } from './context';
import { addedEntry, mainEntry, nameSubject, nonfiling, seriesEntry, tracedSeries } from './headings';
import { bookNumbers, cardNumbers, fieldEach, languages, linkingNumbers, prices } from './numbers';

export const ROMANIZED = 'Title romanized:';

/** The same subfields under this tag. A `=` keeps the indicator that the field had. */
function retag(tag: string, [first = ' ', second = ' ']: string): Convert {
  return ({ ind1, ind2, subfields }) => [
    dataField(tag, (first === '=' ? ind1 : first) + (second === '=' ? ind2 : second), subfields),
  ];
}

const title: Convert = (field, context) => {
  // Without a main entry the title is the entry, and is not traced again.
  const traced = field.tag === '242' || (field.tag === '245' && !context.mainEntry) ? '0' : field.ind1;
  const language = field.tag === '242' ? 'eng' : context.language;
  return [dataField(field.tag, traced + nonfiling(field, language), field.subfields)];
};

const imprint: Convert = (field, { losses }) => {
  if (field.ind1 === '1') losses.push({ tag: '260', what: PUBLISHER_IS_MAIN_ENTRY });
  return [dataField('260', '  ', field.subfields)];
};

/** MARC II's ‡e is the binding; MARC 21's is accompanying material. */
const collation: Convert = ({ subfields }, { modernCodes }) => [
  dataField('300', '  ', modernCodes ? subfields : runOn(subfields, ({ code }) => code === 'e')),
];

/** A jurisdiction followed by one of its agencies is a corporate name. */
const jurisdiction: Convert = (field, context) =>
  (field.subfields.some(({ code }) => code === 'b') ? retag('610', '1=') : retag('651', ' ='))(field, context);

/** MARC 21 leaves 090 undefined, and has a location field for the same facts. */
const localCallNumber: Convert = ({ subfields }) => {
  const counted = subfields.map((each) => (each.code === 'd' ? { code: 'z', value: `Copies: ${each.value}` } : each));
  const coded = withCodes(counted, { a: 'h', b: 'i', c: 'b' });
  return [
    dataField(
      '852',
      '  ',
      runOn(coded, ({ code }, before) => code === 'h' && before.at(-1)?.code === 'h'),
    ),
  ];
};

const noPlace: Convert = (field, { losses }) => {
  losses.push(lostField(field, fieldRules('marc2')));
  return [];
};

const TABLE: readonly (readonly [tags: string, convert: Convert])[] = [
  ['010', cardNumbers],
  ['011 016 021 026 036', linkingNumbers],
  ['020', bookNumbers],
  ['035 080', ({ tag, subfields }) => fieldEach(tag, '  ', subfields)],
  ['039', noPlace],
  ['041', languages],
  ['050', retag('050', '=0')],
  ['051', retag('051', '  ')],
  ['060', retag('060', ' 0')],
  ['070', retag('070', '0 ')],
  ['071', ({ subfields }) => fieldEach('072', ' 0', subfields)],
  ['081', ({ subfields }) => [dataField('084', '  ', [...subfields, { code: 'q', value: 'Uk' }])]],
  ['082', retag('082', '0 ')],
  ['090', localCallNumber],
  ['100 110 111 130', mainEntry],
  ['240 242 243 245', title],
  ['241', ({ ind1, subfields }) => [dataField('246', `${ind1} `, [{ code: 'i', value: ROMANIZED }, ...subfields])]],
  ['260', imprint],
  ['300', collation],
  ['350 360', prices],
  ['400 410 411 440', tracedSeries],
  ['490', retag('490', '= ')],
  ['503', retag('500', '  ')],
  ['600 610 611 630', nameSubject],
  ['650 653', retag('650', ' =')],
  ['651', retag('651', ' =')],
  ['652', jurisdiction],
  ['654', retag('650', ' 1')],
  ['660', retag('650', ' 2')],
  ['670', retag('650', ' 3')],
  ['690', retag('650', ' 4')],
  ['700 710 711 730 740 750 753', addedEntry],
  ['800 810 811 840', seriesEntry],
];

const CONVERTS = new Map(TABLE.flatMap(([tags, convert]) => tags.split(' ').map((tag) => [tag, convert] as const)));

/** Runs on what MARC II allowed and MARC 21 does not. What was a fault already is left for the checks to find. */
function fitted(field: DataField, oldTag: string, losses: Context['losses']): DataField {
  const [was, now] = [fieldRules('marc2').get(oldTag), fieldRules('marc21').get(field.tag)];
  if (!was || !now || (field.tag.charAt(1) === '9' && field.tag !== '490')) return field;
  const subfields = runOn(field.subfields, ({ code, value }, before) => {
    const [old, current] = [was.subfields[code], now.subfields[code]];
    if (!old) return false;
    const repeated = old.repeatable && !current?.repeatable && before.some((each) => each.code === code);
    if (current && !current.obsolete && !repeated) return false;
    losses.push({ tag: oldTag, what: `The code ‡${code} (${old.name}); its text is kept`, detail: value });
    return true;
  });
  return subfields.length === field.subfields.length ? field : { ...field, subfields };
}

/** The MARC 21 fields that one MARC II field gives; the first stands in its place. Any other tag stays as it is. */
export function fieldToMarc21(field: DataField, context: Context): DataField[] {
  const converted = CONVERTS.get(field.tag)?.(field, context) ?? [field];
  return converted.map((each) => fitted(each, field.tag, context.losses));
}
