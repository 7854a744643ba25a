import type { FieldRule, FieldRules, IndicatorRule, SubfieldRule } from './fieldRule';

/** A field's rule as a table states it. */
export interface FieldEntry extends Omit<FieldRule, 'tag' | 'repeatable' | 'subfields' | 'example'> {
  /** The tag, marked like a subfield code: `500+`. */
  readonly tag: string;
  /** `a name|c+ titles|d- thickness`: after the code, `+` says it repeats and `-` that it is obsolete. */
  readonly subfields?: string;
  readonly example?: readonly [tag: string, data: string];
}

function readSubfields(list: string): Record<string, SubfieldRule> {
  return Object.fromEntries(
    list.split('|').map((item): [string, SubfieldRule] => {
      const space = item.indexOf(' ');
      const marks = item.slice(1, space);
      const rule = { name: item.slice(space + 1), repeatable: marks.includes('+') };
      return [item.charAt(0), marks.includes('-') ? { ...rule, obsolete: true } : rule];
    }),
  );
}

function readEntry({ tag, subfields, example, ...rest }: FieldEntry): FieldRule {
  const marks = tag.slice(3);
  return {
    ...rest,
    tag: tag.slice(0, 3),
    repeatable: marks.includes('+'),
    subfields: subfields ? readSubfields(subfields) : {},
    ...(marks.includes('-') && { obsolete: true }),
    ...(example && { example: { tag: example[0], data: example[1] } }),
  };
}

/** An indicator whose values count up from 0. */
export function indicator(name: string, ...meanings: string[]): IndicatorRule {
  return { name, values: Object.fromEntries(meanings.entries()) };
}

/** A position that is written blank, though these values are let pass. */
export function unusedIndicator(name: string, tolerated: string): IndicatorRule {
  return { name, values: {}, unused: true, tolerated };
}

/** The rules of a format, in tag order. */
export function rulesTable(entries: readonly FieldEntry[]): FieldRules {
  const rules = entries.map(readEntry).sort((a, b) => a.tag.localeCompare(b.tag));
  return new Map(rules.map((rule) => [rule.tag, rule]));
}
