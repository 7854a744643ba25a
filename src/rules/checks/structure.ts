import { isDataField, type Field } from '../../record/record';
import type { FieldRule, FieldRules } from '../fieldRule';
import type { Change, Check, Finding, Repair } from '../finding';
import { checkIndicator } from './indicators';
import { unknownTag } from './unknownTag';
import { atField, error, remove, warning } from './report';
import { checkSubfields } from './subfields';
import { isLocalTag, isMainEntryTag } from './tags';

/** What took an obsolete tag's place. */
export type Successors = Readonly<Record<string, { readonly tag: string; readonly ind2?: string }>>;

function toSuccessor(field: Field, successors: Successors): Repair | undefined {
  const successor = successors[field.tag];
  if (!successor || !isDataField(field)) return undefined;
  const changes: Change[] = [{ kind: 'tag', field, tag: successor.tag }];
  if (successor.ind2) changes.push({ kind: 'indicator', field, which: 2, value: successor.ind2 });
  return { label: `Change to ${successor.tag}`, changes };
}

function checkContent(field: Field, rule: FieldRule, found: Finding[]): void {
  const dataField = isDataField(field);
  if (dataField ? field.subfields.every(({ value }) => !value.trim()) : !field.value.trim()) {
    const message = `Field ${field.tag} is empty. Give it some data or remove it.`;
    found.push(warning('empty-field', atField(field), message, remove('Remove the field', field)));
  } else if (dataField) {
    checkSubfields(field, rule, found);
  }
  if (!dataField) return;
  checkIndicator(field, 1, rule, found);
  checkIndicator(field, 2, rule, found);
}

/** Holds each field's tag, indicators and subfield codes against a format's table. */
export function structureCheck(rules: FieldRules, successors: Successors = {}): Check {
  return (record, found) => {
    const seen = new Set<string>();
    for (const field of record.fields) {
      const { tag } = field;
      const rule = rules.get(tag);
      if (!rule) {
        if (!isLocalTag(tag)) found.push(unknownTag(field, record, rules));
        continue;
      }
      const before = found.length;
      if (rule.obsolete) {
        const message = `Tag ${tag} (${rule.name}) is obsolete. ${rule.help ?? 'Use a current tag.'}`;
        found.push(warning('obsolete-tag', atField(field), message, toSuccessor(field, successors)));
      }
      // A second main entry has a check of its own.
      if (!rule.repeatable && !isMainEntryTag(tag)) {
        const message = seen.has(tag) && `A record has only one ${tag} (${rule.name}). Join the two, or remove one.`;
        if (message) found.push(error('repeated-field', atField(field), message));
        seen.add(tag);
      }
      checkContent(field, rule, found);
      if (found.length > before && (rule.obsolete || isLocalTag(tag))) {
        found.push(...found.splice(before).map((finding): Finding => ({ ...finding, severity: 'warning' })));
      }
    }
  };
}
