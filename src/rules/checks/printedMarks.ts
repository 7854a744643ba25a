import { fieldText, isDataField, type DataField, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { atText, replaceText, warning } from './report';

const SERIES = {
  rule: 'series-parentheses',
  whole: /^\((?:[^()]|\([^()]*\))+\)$/,
  marks: 'parentheses',
  around: 'a series',
};
const UNIFORM_TITLE = {
  rule: 'uniform-title-brackets',
  whole: /^\[(?:[^[\]]|\[[^[\]]*\])+\]$/,
  marks: 'brackets',
  around: 'a uniform title',
};

const ROMAN = /^[IVX]+\. (?=\p{Lu}\p{Ll})/u;
const ARABIC = /^\d\d?\. (?=\p{Lu})/u;
/** What a tracing has before the heading. A corporate name may itself begin with an initial or a number. */
const LABELS: Readonly<Record<string, RegExp>> = {
  '600': ARABIC,
  '650': ARABIC,
  '651': ARABIC,
  '700': ROMAN,
  '740': /^(?:[IVX]+\. )?Title: */,
  '840': /^Series: */,
};

function enclosure(field: DataField, { rule, whole, marks, around }: typeof SERIES): Finding | undefined {
  const first = field.subfields[0];
  const last = field.subfields.at(-1);
  if (!first || !last || !whole.test(fieldText(field))) return undefined;
  const opening = atText(field, first, 0, 1);
  const changes = [atText(field, last, last.value.length - 1), opening].flatMap(
    (spot) => replaceText(spot, '').changes,
  );
  const message = `The ${marks} around ${around} are supplied in print. Leave them out.`;
  return warning(rule, opening, message, { label: `Remove the ${marks}`, changes });
}

function tracingLabel(field: DataField): Finding | undefined {
  const first = field.subfields[0];
  const label = first && LABELS[field.tag]?.exec(first.value)?.[0];
  if (!first || !label) return undefined;
  const spot = atText(field, first, 0, label.length);
  const message = `The tracing’s "${label.trim()}" is supplied in print. Begin with the heading itself.`;
  return warning('tracing-label', spot, message, replaceText(spot, '', `Remove "${label.trim()}"`));
}

/** What is on the card but not in the record, because printing puts it back. */
export function checkPrintedMarks(record: MarcRecord, found: Finding[]): void {
  for (const field of record.fields) {
    if (!isDataField(field)) continue;
    const enclosed = field.tag[0] === '4' ? SERIES : field.tag === '240' && UNIFORM_TITLE;
    const finding = enclosed ? enclosure(field, enclosed) : tracingLabel(field);
    if (finding) found.push(finding);
  }
}
