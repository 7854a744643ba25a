import { fieldText, type DataField, type MarcRecord, type Subfield } from '../../record/record';
import { cardTells, printsAlike } from '../onCard';
import { oneOf, type Random } from './random';

/** What an editor might key for a field instead. Undefined where the field gives no room for that slip. */
type Slip = (field: DataField, record: MarcRecord, random: Random) => DataField[] | undefined;

/** The tags that each is most often mistaken for. */
const MISTAKEN: Readonly<Record<string, readonly string[]>> = {
  100: ['110'],
  110: ['100', '111'],
  111: ['110'],
  250: ['500'],
  502: ['500'],
  504: ['500'],
  600: ['650', '700'],
  610: ['651', '710'],
  611: ['610'],
  630: ['650'],
  650: ['651'],
  651: ['650', '610'],
  700: ['710', '600'],
  710: ['700', '610'],
  711: ['710'],
};

const tag: Slip = (field, _record, random) => {
  const other = oneOf(MISTAKEN[field.tag] ?? [], random);
  if (!other) return undefined;
  // The second indicator follows the new tag, as it would for an editor who believed in it.
  const ind2 = other[0] === field.tag[0] ? field.ind2 : other.startsWith('6') ? '0' : field.ind2;
  return [{ ...field, tag: other, ind2, ind1: other.startsWith('65') ? ' ' : field.ind1 }];
};

const indicator: Slip = (field, record) => {
  if (field.tag === '245' && /[1-9]/.test(field.ind2)) return [{ ...field, ind2: '0' }];
  if (!/^([14678](00|1[01])|245)$/.test(field.tag)) return undefined;
  const ind1 = field.ind1 !== '1' ? '1' : /1[01]$/.test(field.tag) ? '2' : '0';
  return cardTells(record, field, 'ind1', ind1) ? [{ ...field, ind1 }] : undefined;
};

/** A delimiter is left out, or comes a word early. Numbers are let be, since a card divides them its own way. */
const delimiter: Slip = (field, _record, random) => {
  const at = 1 + Math.floor(random() * (field.subfields.length - 1));
  const [before, after] = [field.subfields[at - 1], field.subfields[at]];
  if (!before || !after || field.tag < '100') return undefined;
  const [, head, word] = /^(.*\S) +(\S*[\p{L}\d]\S*(?: [:;/=])?)$/u.exec(before.value) ?? [];
  const parts: Subfield[] =
    head && random() < 0.5
      ? [
          { ...before, value: head },
          { ...after, value: `${word} ${after.value}` },
        ]
      : [{ ...before, value: `${before.value} ${after.value}` }];
  return [{ ...field, subfields: field.subfields.toSpliced(at - 1, 2, ...parts) }];
};

/** Two letters or digits change places, or one is dropped or doubled. */
const typo: Slip = (field, record, random) => {
  const places = field.subfields.flatMap((subfield) =>
    [...subfield.value.matchAll(/(?<=[A-Za-z\d]{2})([a-z\d])(?!\1)([a-z\d])(?!\p{M})/gu)].map((found) => ({
      subfield,
      found,
    })),
  );
  const place = oneOf(places, random);
  if (!place || fieldText(field).length < 8) return undefined;
  const { subfield, found } = place;
  const [, first = '', second = ''] = found;
  const slipped = oneOf([second + first, second + first, second, first + first + second], random);
  const value = subfield.value.slice(0, found.index) + slipped + subfield.value.slice(found.index + 2);
  const keyed = { ...field, subfields: field.subfields.map((each) => (each === subfield ? { ...each, value } : each)) };
  return printsAlike(record, field, keyed) ? undefined : [keyed];
};

const missing: Slip = (field, record) =>
  /^(250|[4-7])/.test(field.tag) && !printsAlike(record, field) ? [] : undefined;

/** The eye goes back, and a note or a tracing is keyed twice. */
const extra: Slip = (field) => (/^[5-7]/.test(field.tag) ? [field, field] : undefined);

export const SLIPS = { tag, indicator, delimiter, typo, missing, extra };
