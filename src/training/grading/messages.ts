import type { Rules } from '../../record/format';
import { fieldText } from '../../record/record';
import { listOf } from '../../record/words';
import type { FieldRule } from '../../rules/fieldRule';
import { fieldRules } from '../../rules/rulebook';
import type { Entry } from '../work';
import { keyedParts, plain, type FieldFault, type Indicator } from './faults';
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

function indicatorName(entry: Entry, which: Indicator): string {
  return ruleOf(entry)?.[which]?.name ?? `The ${which === 'ind1' ? 'first' : 'second'} indicator`;
}

function indicatorMessage(wanted: Entry, keyed: Entry, which: Indicator): string {
  const [should, is] = [`${indicatorName(wanted, which)} should be ${setting(wanted, which)}`, setting(keyed, which)];
  const leftOut = keyed.lines[0].cell?.[which] === undefined;
  return leftOut ? `${should}. Your tag does not say, so it was taken as ${is}.` : `${should}, not ${is}.`;
}

export function inferredRemark(wanted: Entry, which: Indicator, tag: string): string {
  return `${indicatorName(wanted, which)} was worked out for you: ${setting(wanted, which)}. To choose it yourself, key ${tag}.`;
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
  const misplaced = 'A delimiter is in the wrong place.';
  const should = `The parts should be “${parts(wanted)}”`;
  if (wanted.field.tag === keyed.field.tag)
    return parts(wanted) === parts(keyed) ? misplaced : `${should}, and yours are “${parts(keyed)}”.`;
  const [needed, made] = [wanted.field.subfields.length, keyedParts(wanted.field, keyed.field).length];
  return needed === made ? misplaced : `${should}: that is ${needed}, and your line has ${made}.`;
}

/** What a card prints around a field, and the record does not hold. */
const PRINTERS_MARKS = [
  [/^\[(.*)\]\.?$/, 'brackets'],
  [/^\((.*)\)\.?$/, 'parentheses'],
  [/^(?:\d+|[IVX]+)\. (.*)$/, 'numerals of tracings'],
] as const;

function typoMessage(wanted: Entry, keyed: Entry): string {
  const [model, typed] = [plain(fieldText(wanted.field)), plain(fieldText(keyed.field))];
  const differs = 'The text differs from the card.';
  const found = PRINTERS_MARKS.find(([marks]) => marks.test(typed) && !marks.test(model));
  if (!found) return differs;
  const advice = `Leave out the ${found[1]}: they are added when a card is printed, and are no part of the record.`;
  return typed.replace(found[0], '$1') === model ? advice : `${differs} ${advice}`;
}

/** “MMN (111), Main entry…”, or the number alone for a learner who keys numbers. */
function tagName(entry: Entry, cell: string): string {
  const { tag } = entry.field;
  return `${/^[a-z]/i.test(cell) ? `${cell.toUpperCase()} (${tag})` : tag}, “${fieldName(entry)}”`;
}

/** `wantedCell` is the model's tag cell in the learner's notation. */
export function faultMessage(
  fault: FieldFault,
  wanted: Entry,
  keyed: Entry,
  { indicators }: Verdict,
  wantedCell: string,
): string {
  if (fault === 'typo') return typoMessage(wanted, keyed);
  if (fault === 'indicator') return indicators.map((which) => indicatorMessage(wanted, keyed, which)).join(' ');
  if (fault === 'delimiter' || wanted.field.tag === keyed.field.tag) return delimiterMessage(wanted, keyed);
  const should = tagName(wanted, wantedCell);
  if (keyed.field.tag === '') return `${untaggedMessage(keyed)} It should be ${should}.`;
  return `The tag should be ${should}, not ${tagName(keyed, keyed.lines[0].line.tag.trim())}.`;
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
