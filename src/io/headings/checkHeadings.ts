import { dataFields, type DataField, type MarcRecord } from '../../record/record';
import { listOf } from '../../record/words';
import { kindOfTag, type Term } from './entry';
import type { References, Setting } from './references';
import { termText, unclosed } from './term';

const HEADING_TAGS = /^([1678](00|10|11|30)|4(00|10|11)|65[015]|69[01])$/;

export const HEADING_RULES = ['cancelled-heading', 'see-from-heading'] as const;

/** A heading that a list refuses: the field's subfields from `from` up to `to`. */
export interface HeadingFinding {
  readonly rule: (typeof HEADING_RULES)[number];
  readonly severity: 'warning';
  readonly message: string;
  readonly tag: string;
  readonly field: DataField;
  readonly from: number;
  readonly to: number;
  readonly use: readonly Term[];
}

function findingFor(field: DataField, references: References): HeadingFinding[] {
  const { tag, ind2, subfields } = field;
  const kind = kindOfTag(tag.replace(/^69/, '65')) ?? 'any';
  const setting: Setting = { kind, thesaurus: tag.startsWith('6') ? ind2 : undefined };
  const from = subfields.findIndex(({ code }) => code === 'a');
  // The longest stretch that a list knows decides, so what follows it is kept.
  for (let to = subfields.length; from >= 0 && to > from; to--) {
    // With dates or a title after it, a name is someone else's.
    if (kind === 'person' && /[bcdq]/.test(subfields[to]?.code ?? '')) break;
    const keyed = subfields.slice(from, to);
    const verdict = references.verdict(keyed, setting);
    if (!verdict) continue;
    if (!verdict.refused) break;
    const { list, cancelled, use } = verdict.refused;
    const names = listOf(use.map((term) => `“${termText(term)}”`));
    const message = `“${unclosed(termText({ subfields: keyed }))}” is ${cancelled ? 'cancelled' : 'a see-from form'} in ${list}${names ? `. Use ${names}.` : ', which names no replacement.'}`;
    const rule = cancelled ? 'cancelled-heading' : 'see-from-heading';
    return [{ rule, severity: 'warning', message, tag, field, from, to, use }];
  }
  return [];
}

export function checkHeadings(record: MarcRecord, references: References): HeadingFinding[] {
  return dataFields(record, HEADING_TAGS).flatMap((field) => findingFor(field, references));
}
