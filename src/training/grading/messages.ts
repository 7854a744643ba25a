import type { Rules } from '../../record/format';
import { listOf } from '../../record/words';
import type { FieldRule } from '../../rules/fieldRule';
import { fieldRules } from '../../rules/rulebook';
import type { Entry } from '../work';
import type { FieldFault, Indicator } from './faults';
import type { Verdict } from './judge';
import { openingWords } from './spans';

const ruleOf = ({ field, lines }: Entry): FieldRule | undefined => fieldRules(lines[0].rules).get(field.tag);

export function fieldName(entry: Entry): string {
  return ruleOf(entry)?.name ?? `Field ${entry.field.tag}`;
}

function setting(entry: Entry, which: Indicator): string {
  const value = entry.field[which];
  const meaning = ruleOf(entry)?.[which]?.values[value];
  return `${value === ' ' ? 'blank' : value}${meaning ? ` (${meaning.toLowerCase()})` : ''}`;
}

function indicatorMessage(wanted: Entry, keyed: Entry, which: Indicator, guessed = false): string {
  const name = ruleOf(wanted)?.[which]?.name ?? `The ${which === 'ind1' ? 'first' : 'second'} indicator`;
  if (guessed) return `${name} was left for the worksheet to work out. Here it is yours to choose: add it to the tag.`;
  return `${name} should be ${setting(wanted, which)}, not ${setting(keyed, which)}.`;
}

export function untaggedMessage(keyed: Entry): string {
  const tag = keyed.lines[0].line.tag.trim();
  return tag ? `“${tag}” is not a tag.` : `The line ${openingWords(keyed)} has no tag.`;
}

function parts(entry: Entry): string {
  const name = (code: string): string => ruleOf(entry)?.subfields[code]?.name ?? `‡${code}`;
  return entry.field.subfields.map(({ code }) => name(code)).join(' · ');
}

function delimiterMessage(wanted: Entry, keyed: Entry): string {
  if (parts(wanted) === parts(keyed)) return 'A delimiter is in the wrong place.';
  return `The parts should be “${parts(wanted)}”, and yours are “${parts(keyed)}”.`;
}

export function faultMessage(fault: FieldFault, wanted: Entry, keyed: Entry, verdict: Verdict): string {
  if (fault === 'typo') return 'The text differs from the card.';
  if (fault === 'indicator') {
    return verdict.indicators.map((which) => indicatorMessage(wanted, keyed, which, verdict.guessed)).join(' ');
  }
  if (fault === 'delimiter' || wanted.field.tag === keyed.field.tag) return delimiterMessage(wanted, keyed);
  if (keyed.field.tag === '') return `${untaggedMessage(keyed)} It should be “${fieldName(wanted)}”.`;
  return `This should be tagged as “${fieldName(wanted)}”, not “${fieldName(keyed)}”.`;
}

/** The field's help, and the meanings of the indicators in question. */
export function fieldHelp(tag: string, rules: Rules, indicators: readonly Indicator[] = []): string {
  const rule = fieldRules(rules).get(tag);
  const meanings = indicators.flatMap((which) => {
    const values = Object.entries(rule?.[which]?.values ?? {});
    const listed = values.map(([value, meaning]) => `${value === ' ' ? 'blank' : value} (${meaning.toLowerCase()})`);
    return listed.length ? `${rule?.[which]?.name} is ${listOf(listed)}.` : [];
  });
  return [rule?.help ?? 'Key what the card prints, each part under its own tag.', ...meanings].join(' ');
}
