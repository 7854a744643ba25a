import type { DataField } from '../../record/record';
import type { Edition } from './edition';
import type { Coding } from './indicators';

/** How an edition writes one kind of `marc2` field. */
export interface FieldForm {
  /** The tag in `marc2`. */
  readonly held: string;
  readonly tag: string;
  readonly coding: Coding;
  /** The Report's pattern: the subfield that each slot stands for. A `+` repeats the last. */
  readonly slots: string;
  /** Set when `marc2` does not tell this kind of field from its neighbours: the mnemonic that does. */
  readonly mnemonic?: string;
  /** Set when the edition's tag stands for this second indicator. */
  readonly ind2?: string;
}

type Row = readonly [held: string, report: string, supplement: string, Coding, slots: string, Partial<FieldForm>?];

const same = (held: string, report: string, slots = 'a', coding: Coding = 'none'): Row => [
  held,
  report,
  held,
  coding,
  slots,
];

function names(block: string, coding: Coding): Row[] {
  return Object.entries({ '00': 'acde+', 10: 'ab+', 11: 'abcd' }).map(([kind, slots]) =>
    same(block + kind, block + kind, slots, coding),
  );
}

// An empty tag means that the edition has no such field. Of the rows for one tag of an edition, the first is read.
const ROWS: readonly Row[] = [
  ['040', '', '004', 'none', ''],
  ['041', '003', '009', 'first', 'ab'],
  same('010', '010', 'a+'),
  same('015', '011', 'a+'),
  same('020', '012', 'a+'),
  same('025', '013', 'a+'),
  same('039', '014', 'a+'),
  same('035', '019', 'a+'),
  same('081', '020', 'a+'),
  same('082', '030', 'a+'),
  same('050', '050', 'aba+', 'first'),
  same('051', '051', 'abc'),
  same('060', '060', 'aba+'),
  same('070', '070', 'aba+'),
  same('071', '071', 'a+'),
  same('080', '080', 'a+'),
  same('090', '090', 'acd', 'both'),
  ...names('1', 'stacked'),
  ['110', '120', '', 'second', 'ak', { mnemonic: 'MEF' }],
  same('130', '130', 'a', 'second'),
  same('240', '200', 'a', 'first'),
  same('241', '210', 'a', 'first'),
  same('242', '220'),
  same('245', '240', 'abc', 'first'),
  same('250', '250', 'ab'),
  same('260', '260', 'a', 'flag'),
  same('300', '300', 'abcd'),
  same('350', '350'),
  same('360', '360'),
  ...names('4', 'stacked'),
  same('440', '440', 'av+'),
  same('490', '490', 'a', 'first'),
  same('504', '500'),
  same('502', '510'),
  same('505', '520'),
  same('501', '530'),
  same('506', '540'),
  same('500', '550'),
  same('503', '550'),
  same('520', '560'),
  ...names('6', 'first'),
  ['610', '620', '', 'none', 'ak', { mnemonic: 'SUF' }],
  same('630', '630'),
  same('650', '650'),
  same('651', '651'),
  ['651', '652', '652', 'none', 'a', { mnemonic: 'SUJ' }],
  ['650', '653', '653', 'none', 'a', { mnemonic: 'SUN' }],
  ['650', '', '654', 'none', 'a', { ind2: '1' }],
  ['650', '660', '660', 'none', 'a', { ind2: '2' }],
  ['650', '670', '670', 'none', 'a', { ind2: '3' }],
  same('690', '690', 'a', 'both'),
  ...names('7', 'lettered'),
  ['710', '720', '', 'second', 'ak', { mnemonic: 'AEF' }],
  same('730', '730', 'a', 'second'),
  same('740', '740'),
  ['710', '753', '753', 'none', 'a', { mnemonic: 'AEN' }],
  ...names('8', 'first'),
  same('840', '840', 'av+'),
  // Tags that `marc2` accepts but does not prefer.
  ...['652', '653', '660', '670', '753'].map((tag) => same(tag, tag)),
  ['654', '650', '654', 'none', 'a'],
  ['750', '753', '753', 'none', 'a'],
];

function formsOf(column: 1 | 2): FieldForm[] {
  return ROWS.filter((row) => row[column]).map((row) => {
    return { held: row[0], tag: row[column], coding: row[3], slots: row[4], ...row[5] };
  });
}

const FORMS: Readonly<Record<Edition, readonly FieldForm[]>> = {
  'marc2-1968': formsOf(1),
  'marc2-supplement': formsOf(2),
};

/** A field that the table does not name keeps its tag and indicators, and has a slot for each letter. */
function unlisted(tag: string): FieldForm {
  return { held: tag, tag, coding: 'both', slots: 'abcdefghijklmnopqrstuvwxyz+' };
}

/** How the edition writes this field, if it can. The Report has room for no unlisted field but a local one. */
export function formToWrite(field: DataField, edition: Edition, mnemonic?: string): FieldForm | undefined {
  const forms = FORMS[edition].filter(({ held }) => held === field.tag);
  const hasForm = field.subfields.some(({ code }) => code === 'k');
  return (
    forms.find((form) => (form.ind2 ? form.ind2 === field.ind2 : mnemonic && form.mnemonic === mnemonic)) ??
    forms.find((form) => hasForm && form.slots.includes('k')) ??
    forms[0] ??
    (edition === 'marc2-supplement' || /^.?9/.test(field.tag) ? unlisted(field.tag) : undefined)
  );
}

export function formToRead(tag: string, edition: Edition): FieldForm {
  return FORMS[edition].find((form) => form.tag === tag) ?? unlisted(tag);
}
