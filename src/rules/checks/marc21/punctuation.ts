import type { DataField, Subfield } from '../../../record/record';
import { listOf } from '../../../record/words';
import type { Finding } from '../../finding';
import { atText, replaceText, warning } from '../report';
import { isText } from './parts';
import type { FieldCheck, TagCheck } from './profile';

/** The marks that may stand before a subfield, the usual one first. `np` is ‡p where it follows ‡n. */
type Marks = Readonly<Record<string, string>>;

const PARTS: Marks = { n: '.', p: '.', np: ',' };
const MARKS: Readonly<Record<string, Marks>> = {
  '242 245': { b: ':;=', c: '/', ...PARTS },
  '246 247': { b: ':;=', ...PARTS },
  '250': { b: '/=,' },
  '255': { b: ';' },
  '260 264': { aa: ';=', ba: ';=', b: ':=', ac: ',', bc: ',', ef: ':' },
  '300': { b: ':', c: ';', e: '+' },
  '440': { v: ';', x: ',', ...PARTS },
  '490': { v: ';', x: ',' },
  '100 700 800': { d: ',' },
  '130 730 740 830': PARTS,
};

const NAMES: Marks = { '.': 'a period', ',': 'a comma' };
const written = (mark: string): string => (NAMES[mark] ? mark : ` ${mark}`);

/** Spaces and direction marks may trail a subfield without being part of its punctuation. */
export const TRAILING = /[\s\u200e\u200f\u202a-\u202e]*$/;
const OTHER_SCRIPTS: Marks = { '،': ',', '؛': ';', '。': '.' };

function closesQuote(value: string, marks: string): boolean {
  return /[.,]["”']$/.test(value) && marks.includes(value.charAt(value.length - 2));
}

function endsWithMark(value: string, marks: string): boolean {
  const last = value.at(-1) ?? '';
  // A full-width mark carries its own space.
  if (last > '~') return marks.includes(OTHER_SCRIPTS[last] ?? last.normalize('NFKC')) || closesQuote(value, marks);
  if (!marks.includes(last)) return closesQuote(value, marks) || (marks === '.' && /[?!]$/.test(value));
  return last === '.' || last === ',' || /\s/.test(value.at(-2) ?? '');
}

function missingMark(field: DataField, before: Subfield, code: string, marks: string): Finding | undefined {
  const text = before.value.replace(TRAILING, '');
  // An open date or number takes no mark after it.
  if (!text || endsWithMark(text, marks) || (marks === ',' && text.endsWith('-'))) return undefined;
  const from = text.search(/\s*[:;=/+,]?$/);
  const keyed = text.slice(from).trim();
  const mark = written(keyed && marks.includes(keyed) ? keyed : marks.charAt(0));
  const allowed = listOf(Array.from(marks, (each) => NAMES[each] ?? `" ${each}"`));
  const spot = atText(field, before, from);
  // The mark may have been keyed on the wrong side of the delimiter, or the code may be what is wrong.
  const next = field.subfields[field.subfields.indexOf(before) + 1]?.value ?? '';
  const safe = !/^\s*[:;=/+,]/.test(next) && (!keyed || keyed === ',' || marks.includes(keyed));
  const insert = mark === '.' && text[from - 1] === '.' ? '' : mark;
  return warning(
    'isbd-punctuation',
    { ...spot, from: Math.min(from, text.length - 1) },
    `In ${field.tag}, ‡${code} follows ${allowed}. End ‡${before.code} with it.`,
    safe ? replaceText(spot, insert, `End ‡${before.code} with "${mark}"`) : undefined,
  );
}

function unwantedMark(field: DataField, before: Subfield): Finding | undefined {
  const from = before.value.search(/ [:;=/+]\s*$/);
  if (from < 0) return undefined;
  const spot = atText(field, before, from);
  const message = 'Leader/18 says that ISBD punctuation is omitted. Leave this mark out, or change the leader to i.';
  return warning('isbd-omitted', spot, message, replaceText(spot, '', 'Remove the mark'));
}

function marksCheck(table: Marks): FieldCheck {
  // Looked up by the code alone, since joining two codes for every subfield is slow.
  const byCode = new Map<string, [after: string, marks: string][]>();
  for (const [codes, marks] of Object.entries(table).sort(([a], [b]) => b.length - a.length)) {
    byCode.set(codes.slice(-1), [...(byCode.get(codes.slice(-1)) ?? []), [codes.slice(0, -1), marks]]);
  }
  const marksBetween = (first: string, second: string): string | undefined =>
    byCode.get(second)?.find(([after]) => after === '' || after === first)?.[1];
  return (field, _tag, { punctuated, record }, found) => {
    if (!punctuated && record.leader[18] !== 'c') return;
    let before: Subfield | undefined;
    for (const subfield of field.subfields) {
      if (!isText(subfield)) continue;
      const marks = before && before.code !== 'i' && marksBetween(before.code, subfield.code);
      if (before && marks && !(punctuated && endsWithMark(before.value, marks))) {
        const finding = punctuated ? missingMark(field, before, subfield.code, marks) : unwantedMark(field, before);
        if (finding) found.push(finding);
      }
      before = subfield;
    }
  };
}

export const PUNCTUATION_CHECKS = Object.entries(MARKS).map(([tags, table]): TagCheck => [tags, marksCheck(table)]);
