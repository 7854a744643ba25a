import { isDataField, subfieldValue, type Field } from '../../record/record';
import type { FieldRule, FieldRules } from '../fieldRule';
import type { Change, Check, Finding, Repair } from '../finding';
import { checkIndicator } from './indicators';
import { unknownTag } from './unknownTag';
import { atField, error, remove, warning } from './report';
import { checkSubfields } from './subfields';
import { isLocalTag, isMainEntryTag } from './tags';

/** What took an obsolete tag's place. */
export type Successors = Readonly<Record<string, Successor>>;

interface Successor {
  readonly tag: string;
  readonly ind1?: string;
  readonly ind2?: string;
  /** What ‡a becomes. */
  readonly code?: string;
}

function toSuccessor(field: Field, successors: Successors): Repair | undefined {
  const successor = successors[field.tag];
  if (!successor || !isDataField(field)) return undefined;
  const changes: Change[] = [{ kind: 'tag', field, tag: successor.tag }];
  for (const subfield of field.subfields) {
    if (successor.code && subfield.code === 'a') changes.push({ kind: 'code', field, subfield, code: successor.code });
  }
  if (successor.ind1) changes.push({ kind: 'indicator', field, which: 1, value: successor.ind1 });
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

/** An 880 takes the indicators and subfields of the field that its ‡6 names. A bad link has a check of its own. */
function checkOtherScript(field: Field, rules: FieldRules, found: Finding[]): void {
  const linked = isDataField(field) ? rules.get(subfieldValue(field, '6')?.slice(0, 3) ?? '') : undefined;
  if (!linked?.subfields['6'] || linked.tag === '880') return;
  const before = found.length;
  checkContent(field, linked, found);
  if (linked.obsolete) soften(found, before);
}

function soften(found: Finding[], from: number): void {
  if (found.length > from)
    found.push(...found.splice(from).map((finding): Finding => ({ ...finding, severity: 'warning' })));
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
      if (tag === '880') {
        checkOtherScript(field, rules, found);
        continue;
      }
      const before = found.length;
      if (rule.obsolete) {
        const advice = rule.help ?? `Use ${successors[tag]?.tag ?? 'a current tag'}.`;
        const message = `Tag ${tag} (${rule.name}) is obsolete. ${advice}`;
        found.push(warning('obsolete-tag', atField(field), message, toSuccessor(field, successors)));
      }
      // A second main entry has a check of its own.
      if (!rule.repeatable && !isMainEntryTag(tag)) {
        const message = seen.has(tag) && `A record has only one ${tag} (${rule.name}). Join the two, or remove one.`;
        if (message) found.push(error('repeated-field', atField(field), message));
        seen.add(tag);
      }
      checkContent(field, rule, found);
      if (found.length > before && (rule.obsolete || isLocalTag(tag))) soften(found, before);
    }
  };
}
