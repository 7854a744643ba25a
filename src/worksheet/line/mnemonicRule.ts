import type { Rules } from '../../record/format';
import type { FieldRule } from '../../rules/fieldRule';
import { fieldRules } from '../../rules/rulebook';

/** The MARC 21 field whose codes a mnemonic may use, where its tag is not MARC II's. */
const SUCCESSORS: Readonly<Record<string, string>> = {
  '071': '072',
  '081': '084',
  '241': '246',
  '400': '800',
  '410': '810',
  '411': '811',
  '440': '830',
  '840': '830',
};

const widened = new Map<string, FieldRule>();

/** The MARC II rule that a mnemonic line is read by. On a MARC 21 sheet it has today's further codes too. */
export function mnemonicRule(tag: string, rules: Rules): FieldRule | undefined {
  const rule = fieldRules('marc2').get(tag);
  if (rules === 'marc2' || !rule || tag === '350') return rule;
  const known = widened.get(tag);
  if (known) return known;
  const modern = fieldRules('marc21').get(SUCCESSORS[tag] ?? tag)?.subfields ?? {};
  const further = Object.entries(modern).filter(
    ([code, { obsolete }]) => !obsolete && (rule.subfields[code]?.obsolete ?? !(code in rule.subfields)),
  );
  const wider = { ...rule, subfields: { ...rule.subfields, ...Object.fromEntries(further) } };
  widened.set(tag, wider);
  return wider;
}
