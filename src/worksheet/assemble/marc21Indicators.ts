import { nonfiling } from '../../crosswalk/toMarc21/headings';
import type { DataField } from '../../record/record';
import type { IndicatorRule } from '../../rules/fieldRule';

/** What catalogers nearly always mean, where that is not the first value in the list. */
const USUAL: Readonly<Record<string, string>> = { '240/1': '1', '243/1': '1', '246/1': '3', '264/2': '1' };

/** An indicator that was left out of a numeric MARC 21 line; undefined when nothing tells. */
export function marc21Indicator(
  field: Pick<DataField, 'tag' | 'subfields'>,
  which: 1 | 2,
  rule: IndicatorRule,
  around: { readonly language: string; readonly mainEntry?: DataField },
): string | undefined {
  const { tag, subfields } = field;
  const has = (code: string): boolean => subfields.some((subfield) => subfield.code === code);
  if (/nonfiling/i.test(rule.name)) {
    const count = nonfiling(field, tag === '242' ? 'eng' : around.language);
    return count === '0' ? undefined : count;
  }
  if (which === 2) return has('2') && '7' in rule.values ? '7' : USUAL[`${tag}/2`];
  if (tag === '245') return around.mainEntry && '1';
  if (tag === '041') return has('h') ? '1' : undefined;
  if (tag === '856')
    return subfields.some(({ code, value }) => code === 'u' && /^https?:/i.test(value)) ? '4' : undefined;
  return USUAL[`${tag}/1`];
}
