import type { DataField } from '../../record/record';
import { MARC2_FIELDS } from '../../rules/marc2/fields';

/**
 * What an edition's first indicator holds of `marc2`'s two: nothing, the `first`, the `second`, the first only when it
 * is 1 (`flag`), or the two `stacked` in a digit or `lettered`. A local field keeps `both` as they are.
 */
export type Coding = 'none' | 'first' | 'second' | 'flag' | 'stacked' | 'lettered' | 'both';

/** The low two bits are the form of name, and the next two are the second indicator. */
const STACKS: Partial<Record<Coding, string>> = { stacked: '01234567', lettered: '@ABCDEFGHIJK' };

export function writeIndicators({ ind1, ind2 }: DataField, coding: Coding): string {
  const stack = STACKS[coding];
  if (stack) {
    const form = Math.max(0, '0123'.indexOf(ind1));
    return `${stack[form + 4 * Math.max(0, '012'.indexOf(ind2))] ?? stack[form]} `;
  }
  if (coding === 'both') return ind1 + ind2;
  if (coding === 'none' || (coding === 'flag' && ind1 !== '1')) return '  ';
  return `${coding === 'second' ? ind2 : ind1} `;
}

function unsaid(tag: string, which: 'ind1' | 'ind2'): string {
  const rule = MARC2_FIELDS.get(tag)?.[which];
  if (!rule || rule.unused) return ' ';
  // The Report counts a title traced differently among the secondary entries.
  return tag === '740' ? '1' : '0';
}

interface ReadIndicators {
  readonly ind1?: string;
  readonly ind2?: string;
  /** True when something stood there that has no meaning for the field. */
  readonly stray?: boolean;
}

/** What an edition's indicators say. One that they do not give is absent. */
export function readIndicators(indicators: string, coding: Coding, tag: string): ReadIndicators {
  const [first = ' ', second = ' '] = indicators;
  if (coding === 'both') return { ind1: first, ind2: second };
  const stray = second !== ' ';
  if (first === ' ') return { stray };
  const code = STACKS[coding]?.indexOf(first);
  if (coding === 'none' || code === -1) return { stray: true };
  if (code !== undefined) return { ind1: String(code % 4), ind2: String(code >> 2), stray };
  // A main entry with no form of name may still have its 1 stacked.
  if (coding === 'second') return { ind2: tag.startsWith('1') && first === '4' ? '1' : first, stray };
  return { ind1: first, stray };
}

/** The indicators of a `marc2` field, with the usual value for any that the edition does not give. */
export function settledIndicators(tag: string, { ind1, ind2 }: ReadIndicators): Pick<DataField, 'ind1' | 'ind2'> {
  return { ind1: ind1 ?? unsaid(tag, 'ind1'), ind2: ind2 ?? unsaid(tag, 'ind2') };
}
