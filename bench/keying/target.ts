// The record that both typists are to make: a library's own, cut to what its card shows, in today's MARC 21.
import { inWrittenOrder } from '../../src/record/order';
import { controlField, dataFields, fieldText, mainEntry, withPositions } from '../../src/record/record';
import type { DataField, MarcRecord } from '../../src/record/record';
import { today } from '../../src/record/today';
import { parseCardNumber, toControlNumber } from '../../src/rules/numbers/cardNumber';

const ONCE = /^(010|050|082|1(00|10|11|30)|2(40|45|50|60)|300)$/;
const REPEATED = /^(4(00|10|11|40|90)|5(0[01245]|20)|6(00|10|11|30|50|51)|7(00|10|11|30|40))$/;

/** A tracing for another title does not say that it was a 246, and the foot has one number of each kind. */
function asPrinted(field: DataField): DataField {
  const subfields = field.subfields
    .map(({ code, value }) => ({ code, value: value.trim().replace(/\s+/g, ' ') }))
    .filter(({ code, value }) => /[a-z]/.test(code) && value);
  if (field.tag === '246' && '13'.includes(field.ind1))
    return { tag: '740', ind1: '0', ind2: ' ', subfields: subfields.filter(({ code }) => 'abnp'.includes(code)) };
  if (field.tag === '050') return { ...field, subfields: subfields.filter(({ code }, at) => code === 'ab'[at]) };
  if (field.tag !== '010' && field.tag !== '082') return { ...field, subfields };
  const first = subfields.find(({ code }) => code === 'a')?.value ?? '';
  const number = field.tag === '010' && parseCardNumber(first.replaceAll('^', ' '));
  const value = number ? toControlNumber({ ...number, supplement: '', suffix: '' }) : first;
  return { ...field, subfields: value ? [{ code: 'a', value }] : [] };
}

function isPrinted({ tag, ind1, ind2, subfields }: DataField, at: number, all: readonly DataField[]): boolean {
  if (subfields.length === 0 || (tag === '240' && ind1 !== '1') || (tag.startsWith('6') && ind2 !== '0')) return false;
  return REPEATED.test(tag) || (ONCE.test(tag) && all.findIndex((other) => other.tag === tag) === at);
}

const NOT_ON_THE_CARD: Readonly<Record<string, string>> = { '050': '00', '082': '0 ', 260: '  ', 490: '0 ' };

/** Indicators that are obsolete, or that a card cannot tell, take their plain value. */
function withPlainIndicators(field: DataField, hasMainEntry: boolean): DataField {
  const { tag } = field;
  let [ind1 = field.ind1, ind2 = field.ind2] = NOT_ON_THE_CARD[tag] ?? '';
  if (tag.startsWith('1') || (tag.startsWith('7') && ind2 !== '2')) ind2 = ' ';
  if (/^[1467]00/.test(tag) && ind1 === '2') ind1 = '1';
  if (tag === '245' && !hasMainEntry) ind1 = '0';
  return { ...field, ind1, ind2 };
}

/** Field 440 is obsolete: a traced series is now a statement and an entry. */
function withSeriesEntry(field: DataField): DataField[] {
  if (field.tag !== '440') return [field];
  const numbering = field.subfields.filter(({ code }) => 'vx'.includes(code));
  const subfields = [{ code: 'a', value: fieldText(field, 'anp') }, ...numbering];
  return [
    { tag: '490', ind1: '1', ind2: ' ', subfields },
    { ...field, tag: '830' },
  ];
}

/** The library's codes, as yes or no where that is all a card tells. An index counts only if a note names it. */
function fixedField(held: string, notes: string, source: string): string {
  const flag = (at: number, isYes: RegExp, yes: string, no: string): string => (isYes.test(held.charAt(at)) ? yes : no);
  const codes = (from: number): string =>
    [...held.slice(from, from + 4).replace(/[^a-z\d]/g, '')].sort().join('').padEnd(4);
  return [
    today().replaceAll('-', '').slice(2),
    held.slice(6, 18),
    codes(18),
    flag(22, /[a-dj]/, 'j', ' '),
    ' ',
    codes(24),
    flag(28, /[a-tz]/, 'o', ' '),
    flag(29, /1/, '1', '0'),
    flag(30, /1/, '1', '0'),
    /\bindex/i.test(notes) ? flag(31, /1/, '1', '0') : '0',
    ' ',
    flag(33, /[1fj]/, '1', '0'),
    flag(34, /[a-c]/, 'b', ' '),
    held.slice(35, 38),
    ' ',
    source,
  ].join('');
}

export function targetOf(record: MarcRecord): MarcRecord {
  const fields = dataFields(record, /^/)
    .map(asPrinted)
    .filter(isPrinted)
    .map((field) => withPlainIndicators(field, mainEntry(record) !== undefined))
    .flatMap(withSeriesEntry);
  const notes = fields.flatMap((field) => (field.tag.startsWith('5') ? fieldText(field) : [])).join(' ');
  const cardNumber = fields.find(({ tag }) => tag === '010')?.subfields.map(({ value }) => ({ tag: '001', value }));
  const fixed = {
    tag: '008',
    value: fixedField(controlField(record, '008')?.value ?? '', notes, cardNumber ? ' ' : 'd'),
  };
  return {
    leader: withPositions('00000nam a22000001  4500', 18, /[ai]/.test(record.leader.charAt(18)) ? 'i' : ' '),
    fields: inWrittenOrder([...(cardNumber ?? []), fixed, ...fields]),
  };
}
