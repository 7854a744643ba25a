import { fieldText, subfieldValue, type DataField, type Field, type MarcRecord } from '../record/record';
import { isLocalTag } from '../rules/checks/tags';

export interface Noticed {
  readonly rule: string;
  readonly tag?: string;
  readonly field?: Field;
}

interface Subject {
  readonly record: MarcRecord;
  /** The fields that the warning may be about. */
  readonly fields: readonly DataField[];
}

/** A warning of MARC::Lint, and our rules that say the same. The first that matches counts. */
const SAME_FAULT: readonly (readonly [RegExp, RegExp])[] = [
  [/Indicator \d must|non-numeric|indicator \( \)/, /-indicator$/],
  [/is not allowed/, /^(?:undefined|obsolete|local)-subfield$|^(?:missing|bad)-code$|^stray-delimiter$/],
  [/Subfield _. is not repeatable/, /^(?:repeated|obsolete)-subfield$/],
  [/Field is not repeatable/, /^repeated-field$|^two-main-entries$/],
  [/Only one 1XX/, /^two-main-entries$|^unknown-tag$/],
  [/No 245|Must have a subfield/, /^no-title$/],
  [/First subfield|too few subfields/, /^subfield-order$|^no-title$/],
  [/No subfield 6/, /^link-form$/],
  [/article/, /^nonfiling/],
  [/Must end with/, /^final-period$|^stray-space$|^empty-subfield$/],
  [/^020/, /^book-number$|^check-digit$|^number-form$|^empty-/],
  [/preceded by/, /^isbd-punctuation$|^stray-space$/],
  [/initials/, /^spaced-initials$/],
  [/square brackets/, /^enclosure$/],
  [/^04[13]/, /^(?:unknown|obsolete)-|^empty-/],
  [/control character|not allowed in fields/, /character$|^stray-delimiter$/],
];

const PUNCTUATION = /^245: .*(?:Must end|preceded by|initials|brackets|final punctuation)/;
const anyText = ({ fields }: Subject, pattern: RegExp, codes?: string): boolean =>
  fields.some((field) => pattern.test(fieldText(field, codes)));

/** Why a warning is mistaken: the reason, the warnings it can apply to, and what shows it in the record. */
const MISTAKES: readonly (readonly [string, RegExp, ((subject: Subject) => boolean)?])[] = [
  ['‡9 or a 19X field, which are local', /_9 is not allowed/],
  ['‡9 or a 19X field, which are local', /Only one 1XX/, ({ fields }) => fields.some(({ tag }) => isLocalTag(tag))],
  [
    'Valid in today’s MARC 21',
    /^(?:082: Subfield _1|340: Subfield _p) is not allowed|^043: Field is not|must be _a, but it is _8/,
  ],
  [
    'ISBD punctuation asked of a record that is not ISBD',
    PUNCTUATION,
    ({ record }) => !/[ai]/.test(record.leader.charAt(18)),
  ],
  [
    'Right punctuation in another script',
    PUNCTUATION,
    (subject) => anyText(subject, /[\u200e\u200f\u3000\uff01-\uff1f،؛]/),
  ],
  [
    'A title may end in ? or !, or in a quoted period',
    /final punctuation|Must end/,
    (subject) => anyText(subject, /(?:[?!]|\.")$/),
  ],
  [
    'A MARC-8 escape after the punctuation',
    /preceded by/,
    ({ record, fields }) => record.leader[9] === ' ' && fields.some(({ tag }) => tag === '880'),
  ],
  ['A medium with a qualifier', /square brackets/, (subject) => anyText(subject, /^\[.+\]/, 'h')],
  [
    'A romanized letter such as Sh. is no single initial',
    /initials/,
    (subject) => anyText(subject, /\b[A-Z]h\. /, 'c'),
  ],
  [
    'An article that it does not know',
    /does not appear to be an article/,
    ({ fields }) =>
      fields.some((field) => {
        const skipped = subfieldValue(field, 'a')?.normalize('NFD').slice(0, Number(field.ind2)) ?? '';
        return /^(?:al-|h[ae]-|(?:die?|dos|de[nrt]?|het|een|i|o) )$/i.test(skipped);
      }),
  ],
  [
    'No article: Yiddish "un", Spanish "la de"',
    /may be an article/,
    (subject) => anyText(subject, /^(?:Un di|La de) /, 'a'),
  ],
];

export function verdict(message: string, subject: Subject, noticed: readonly Noticed[]): string {
  const rules = SAME_FAULT.find(([warning]) => warning.test(message))?.[1];
  if (noticed.some(({ rule }) => rules?.test(rule))) return 'caught';
  return MISTAKES.find(([, warning, shown]) => warning.test(message) && (shown?.(subject) ?? true))?.[0] ?? 'missed';
}
