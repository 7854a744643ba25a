import type { DataField } from '../../record/record';
import type { FieldRule, IndicatorRule } from '../fieldRule';
import type { Finding } from '../finding';
import { atField, choices, error, setIndicator, shown, warning } from './report';

/** Where library systems mark their own numbers with indicator 9. */
const LOCALLY_MARKED = new Set(['035', '050']);

const ADVICE = new Map<IndicatorRule, string>();

/** Worded once, since an old file has the same indicator wrong in every record. */
function adviceFor(rule: IndicatorRule): string {
  const advice = ADVICE.get(rule) ?? `Use ${choices(Object.entries(rule.values))}.`;
  ADVICE.set(rule, advice);
  return advice;
}

export function checkIndicator(field: DataField, which: 1 | 2, fieldRule: FieldRule, found: Finding[]): void {
  const value = which === 1 ? field.ind1 : field.ind2;
  const rule = which === 1 ? fieldRule.ind1 : fieldRule.ind2;
  const blankOnly = !rule || rule.unused;
  if ((blankOnly ? value === ' ' : value in rule.values) || rule?.tolerated?.includes(value)) return;

  const name = `${which === 1 ? 'first' : 'second'} indicator of ${field.tag}`;
  const allowed = blankOnly ? 'Leave it blank.' : adviceFor(rule);
  const repair = blankOnly ? setIndicator(field, which, ' ', 'Make the indicator blank') : undefined;
  if (value === '9' && LOCALLY_MARKED.has(field.tag)) {
    found.push(warning('local-indicator', atField(field), `The ${name} is "9", a local value. ${allowed}`, repair));
    return;
  }
  found.push(
    rule?.obsolete?.[value] === undefined
      ? error('undefined-indicator', atField(field), `The ${name} cannot be ${shown(value)}. ${allowed}`, repair)
      : warning(
          'obsolete-indicator',
          atField(field),
          `The ${name} is ${shown(value)}, now obsolete. ${allowed}`,
          repair,
        ),
  );
}
