import type { Problem } from '../../record/problem';
import type { DataField, Subfield } from '../../record/record';
import type { IndicatorRule } from '../../rules/fieldRule';
import { addedEntryType } from '../headings/addedEntryType';
import { PRONOUN } from '../headings/headingWords';
import { corporateForm, personalForm } from '../headings/nameForm';
import { isDefined } from '../line/tagCell';
import { tagPlace } from '../problems/places';
import type { Gathered } from './gather';
import type { KeyedField } from './keyedField';
import { marc21Indicator } from './marc21Indicators';

/** What the rest of the sheet tells about one field's indicators. */
export interface Surroundings {
  readonly mainEntry?: DataField;
  readonly tracesSeries: boolean;
  /** The code of the text's language; empty when unknown. */
  readonly language: string;
}

function standsForMainEntry(tag: string, subfields: readonly Subfield[]): boolean {
  return /^4(00|10|11)/.test(tag) && PRONOUN.test(subfields[0]?.value ?? '');
}

function inferFirst({ cell: { tag }, subfields, lines }: Gathered, around: Surroundings): string | undefined {
  if (standsForMainEntry(tag, subfields) && around.mainEntry) return around.mainEntry.ind1;
  if (/^[14678]00/.test(tag)) return personalForm(subfields);
  if (/^[14678]1[01]/.test(tag)) return corporateForm(subfields[0]?.value ?? '');
  return tag === '490' && around.tracesSeries ? '1' : lines[0].ind1;
}

function inferSecond({ cell: { tag }, subfields }: Gathered, around: Surroundings): string | undefined {
  if (standsForMainEntry(tag, subfields)) return '1';
  return /^7[0-5]/.test(tag) ? addedEntryType(tag, subfields, around.mainEntry?.tag) : undefined;
}

function infer(gathered: Gathered, which: 1 | 2, rule: IndicatorRule, around: Surroundings): string | undefined {
  const { cell, subfields, lines } = gathered;
  const value = (which === 1 ? inferFirst : inferSecond)(gathered, around);
  if (lines[0].rules === 'marc2') return value;
  // MARC 21 knows no multiple surname, and of the types of added entry only the analytical.
  if (which === 1 && value === '2' && cell.tag.endsWith('00')) return '1';
  if (which === 2 && cell.tag.startsWith('7')) return cell.spelling && value === '2' ? value : undefined;
  const { language, mainEntry } = around;
  return (
    value ??
    (cell.spelling ? undefined : marc21Indicator({ tag: cell.tag, subfields }, which, rule, { language, mainEntry }))
  );
}

/** What an indicator is when it was left out and nothing tells. */
export function defaultIndicator(rule: IndicatorRule | undefined): string {
  if (!isDefined(rule) || ' ' in rule.values) return ' ';
  return '0' in rule.values ? '0' : (Object.keys(rule.values)[0] ?? ' ');
}

/** The field with its indicators: as typed, else inferred with a note, else the default. */
export function withIndicators(gathered: Gathered, around: Surroundings, problems: Problem[]): KeyedField {
  const { cell, lines, subfields } = gathered;
  const { rule, line } = lines[0];
  let inferred = false;
  const settle = (indicator: IndicatorRule | undefined, which: 1 | 2): string => {
    const value = isDefined(indicator) ? infer(gathered, which, indicator, around) : undefined;
    const meaning = value && indicator?.values[value];
    if (!value || !meaning) return defaultIndicator(indicator);
    inferred = true;
    const message = `${indicator.name} is taken to be ${value}: ${meaning.toLowerCase()}.`;
    problems.push({ rule: 'inferred-indicator', severity: 'note', message, tag: cell.tag, place: tagPlace(line) });
    return value;
  };
  const ind1 = cell.ind1 ?? settle(rule?.ind1, 1);
  const ind2 = cell.ind2 ?? settle(rule?.ind2, 2);
  return { field: { tag: cell.tag, ind1, ind2, subfields }, lines, inferred };
}
