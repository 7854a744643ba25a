import { isDataField, subfieldValue, type Field } from '../../record/record';
import type { FieldRule, FieldRules } from '../fieldRule';
import type { Check, Finding } from '../finding';
import { checkIndicator } from './indicators';
import { unknownTag } from './unknownTag';
import { atField, error, remove, warning } from './report';
import { checkSubfields } from './subfields';
import { allowedIn, isSound, type Allowed } from './soundField';
import { toSuccessor, type Successors } from './successors';
import { isHoldingsTag, isLocalTag, isMainEntryTag } from './tags';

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

/** What is asked of a rule for every field, in one shape: the rules themselves have many, and are slow to read. */
interface Digest {
  readonly rule: FieldRule;
  readonly allowed: Allowed;
  readonly obsolete: boolean;
  readonly once: boolean;
}

function digestOf(rule: FieldRule): Digest {
  // A second main entry has a check of its own.
  const once = !rule.repeatable && !isMainEntryTag(rule.tag);
  return { rule, allowed: allowedIn(rule), obsolete: rule.obsolete ?? false, once };
}

/** Holds each field's tag, indicators and subfield codes against a format's table. */
export function structureCheck(rules: FieldRules, successors: Successors = {}): Check {
  const digests = new Map<string, Digest>();
  const firstDigest = (tag: string): Digest | undefined => {
    const rule = rules.get(tag);
    return rule && digests.set(tag, digestOf(rule)).get(tag);
  };
  return (record, found) => {
    const seen: FieldRule[] = [];
    for (const field of record.fields) {
      const { tag } = field;
      const digest = digests.get(tag) ?? firstDigest(tag);
      if (!digest) {
        if (!isLocalTag(tag)) found.push(unknownTag(field, record, rules));
        continue;
      }
      if (tag === '880') {
        checkOtherScript(field, rules, found);
        continue;
      }
      const { rule, allowed, obsolete, once } = digest;
      const before = found.length;
      if (obsolete) {
        const advice = rule.help ?? `Use ${successors[tag]?.tag ?? 'a current tag'}.`;
        const message = `Tag ${tag} (${rule.name}) is obsolete. ${advice}`;
        found.push(warning('obsolete-tag', atField(field), message, toSuccessor(field, successors)));
      }
      if (once) {
        const message =
          seen.includes(rule) && `A record has only one ${tag} (${rule.name}). Join the two, or remove one.`;
        if (message) found.push(error('repeated-field', atField(field), message));
        seen.push(rule);
      }
      if (!isDataField(field) || !isSound(field, allowed)) checkContent(field, rule, found);
      if (found.length > before && (obsolete || isLocalTag(tag) || isHoldingsTag(tag))) soften(found, before);
    }
  };
}
