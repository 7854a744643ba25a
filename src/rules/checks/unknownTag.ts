import { isDataField, type DataField, type Field, type MarcRecord } from '../../record/record';
import type { FieldRule, FieldRules } from '../fieldRule';
import type { Finding } from '../finding';
import { atField, error } from './report';

function isSwapOf(typed: string, [a = '', b = '', c = '']: string): boolean {
  return typed === b + a + c || typed === a + c + b;
}

function differsByOne(typed: string, tag: string): boolean {
  return [0, 1, 2].filter((at) => typed[at] !== tag[at]).length === 1;
}

function couldHold(rule: FieldRule, field: DataField, record: MarcRecord): boolean {
  if (rule.obsolete || !field.subfields.every(({ code }) => rule.subfields[code])) return false;
  return rule.repeatable || !record.fields.some(({ tag }) => tag === rule.tag);
}

/** The one field that a slip of the fingers explains. Any field fits a lone ‡a, so that needs swapped digits. */
function nearestRule(field: DataField, record: MarcRecord, rules: FieldRules): FieldRule | undefined {
  const swapped: FieldRule[] = [];
  const near: FieldRule[] = [];
  const telling = field.subfields.some(({ code }) => code !== 'a');
  for (const rule of rules.values()) {
    const list = isSwapOf(field.tag, rule.tag) ? swapped : telling && differsByOne(field.tag, rule.tag) && near;
    if (list && couldHold(rule, field, record)) list.push(rule);
  }
  const best = swapped.length > 0 ? swapped : near;
  return best.length === 1 ? best[0] : undefined;
}

export function unknownTag(field: Field, record: MarcRecord, rules: FieldRules): Finding {
  const meant = isDataField(field) ? nearestRule(field, record, rules) : undefined;
  const advice = meant ? `Did you mean ${meant.tag} (${meant.name})?` : 'Use a defined tag, or 9XX for local data.';
  const repair = meant && {
    label: `Change to ${meant.tag}`,
    changes: [{ kind: 'tag', field, tag: meant.tag } as const],
  };
  return error('unknown-tag', atField(field), `There is no tag ${field.tag}. ${advice}`, repair);
}
