import { fieldText, type DataField, type Subfield } from '../../record/record';
import type { IndicatorRule } from '../../rules/fieldRule';
import { fieldRules } from '../../rules/rulebook';
import type { Loss } from '../loss';
import { runOn } from '../subfields';

/** Codes that mean something else in MARC II. */
const FALSE_FRIENDS: Readonly<Record<string, string>> = {
  '245': 'de',
  '300': 'de',
  '700': 'u',
  '710': 'u',
  '711': 'u',
};

/** Whether a subfield is words that read on from the ones before, rather than a code, a link or a number. */
function readsOn({ tag, subfields }: DataField, { code }: Subfield): boolean {
  if (code < 'a') return code === '3' && tag.startsWith('5');
  if (tag === '020') return code === 'q' && subfields[0]?.code === 'a';
  if (tag < '100') return code === 'b' && tag >= '050';
  return !(tag >= '700' && 'iwx'.includes(code)) && !(tag === '242' && code === 'y');
}

function indicator(value: string, rule: IndicatorRule | undefined): string {
  if (!rule || rule.unused) return ' ';
  return value in rule.values ? value : '0';
}

/** Indicators that MARC 21 works out again, or that the conversion has already put to use. */
const CARRIED = /^(?:(?:[167]30|740|246)\/1|(?:24[0235]|440|830|264)\/2|041\/1)$/;

function lostIndicators(from: DataField, to: DataField): Loss[] {
  return (['ind1', 'ind2'] as const).flatMap((which, at) => {
    const value = from[which];
    if (value === ' ' || value === to[which] || CARRIED.test(`${from.tag}/${at + 1}`)) return [];
    const rule = fieldRules('marc21').get(from.tag)?.[which];
    const what = `The ${at ? 'second' : 'first'} indicator of ${from.tag}${rule ? ` (${rule.name})` : ''}`;
    return { tag: from.tag, what, detail: rule?.values[value] ?? value };
  });
}

/** The field with only the indicators and codes that MARC II defines; undefined when nothing is left of it. */
export function fitField(field: DataField, from: DataField, losses: Loss[]): DataField | undefined {
  const rule = fieldRules('marc2').get(field.tag);
  const named = (code: string): string => {
    const name = fieldRules('marc21').get(from.tag)?.subfields[code]?.name;
    return `‡${code} of ${from.tag}${name ? ` (${name})` : ''}`;
  };
  const isDefined = (code: string): boolean =>
    rule?.subfields[code] !== undefined && !FALSE_FRIENDS[field.tag]?.includes(code);
  const kept = field.subfields.filter((subfield) => {
    if (isDefined(subfield.code) || subfield.code === '9' || readsOn(field, subfield)) return true;
    losses.push({ tag: from.tag, what: `Subfield ${named(subfield.code)}`, detail: subfield.value });
    return false;
  });
  const subfields = runOn(kept, ({ code, value }, before) => {
    const repeated = !rule?.subfields[code]?.repeatable && before.some((each) => each.code === code);
    if (code === '9' || (isDefined(code) && !repeated)) return false;
    losses.push({ tag: from.tag, what: `The code ${named(code)}; its text is kept`, detail: value });
    return true;
  });
  if (subfields.length === 0) return undefined;
  const fitted = {
    ...field,
    ind1: indicator(field.ind1, rule?.ind1),
    ind2: indicator(field.ind2, rule?.ind2),
    subfields,
  };
  losses.push(...lostIndicators(from, fitted));
  const form = from.tag.startsWith('6') && fieldText(from, 'v');
  if (form) losses.push({ tag: from.tag, what: 'That a subdivision is of form; it becomes ‡x', detail: form });
  return fitted;
}
