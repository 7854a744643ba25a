import { codeList } from '../../../rules/codes/codeList';
import { VARIABLE_FIELDS, type FixedFieldRule } from '../../marc1/layout';
import { TAPE_WORDS } from '../../marc1/opening';
import { FIELD_HEAD, fieldHead } from '../../marc1/record';
import type { Piece, Span } from '../anatomy';
import { STRAY_BYTE, textPieces } from '../characters';
import { hexOf, rangeOf } from '../glyphs';
import type { Marc1Anatomy, Marc1Part } from './dissect';

export function marc1FieldName(tag: string): string {
  return VARIABLE_FIELDS[tag]?.name ?? 'Not a tag of MARC I';
}

function codeMeaning(codes: string, code: string): string {
  return codeList(codes).get(code.trim() || '_') ?? 'Not a listed code';
}

function tapeWords({ start, end }: Span): Piece[] {
  const words = end - TAPE_WORDS;
  const between = { kind: 'dead', name: 'Between records', meaning: 'A reader passes over these bytes.' } as const;
  if (words < 0) return [{ ...between, start, end }];
  const meaning = 'For IBM’s tape system, which may write it in binary. A reader passes over it.';
  const pieces: Piece[] = [
    { ...between, start, end: words },
    { start: words, end: words + 4, kind: 'code', name: 'Block length', meaning },
    { start: words + 4, end, kind: 'code', name: 'Record length', meaning },
  ];
  return pieces.slice(words > start ? 0 : 1);
}

function fixedPiece(text: string, { start, end }: Span, { at, name, codes, holds }: FixedFieldRule): Piece {
  const place = `${at[1] > at[0] ? 'positions' : 'position'} ${rangeOf({ start: at[0], end: at[1] + 1 })}`;
  const meaning = `${codes ? codeMeaning(codes, text.slice(start, end)) : holds} (the Report’s ${place}).`;
  return { start, end, kind: 'code', name, meaning };
}

function headPieces({ text, uncounted }: Marc1Anatomy, { start, end }: Span): Piece[] {
  const head = fieldHead(text, start);
  const piece = (from: number, to: number, name: string, meaning: string): Piece => {
    return { start: start + from, end: Math.min(end, start + to), kind: 'code', name, meaning: `${meaning}.` };
  };
  if (!head) return [piece(0, FIELD_HEAD, 'Length and tag', 'Should be three digits, two digits and one character')];
  const { length, tag, kind } = head;
  const kinds = VARIABLE_FIELDS[tag]?.kinds;
  return [
    piece(
      0,
      3,
      'Length',
      `${length} characters, ${uncounted ? 'not counting' : 'counting'} the six that open the field`,
    ),
    piece(3, 5, 'Tag', marc1FieldName(tag)),
    piece(5, FIELD_HEAD, 'Tag’s third character', kinds && kind ? codeMeaning(kinds, kind) : 'Not used here'),
  ];
}

function* dataPieces(
  { bytes, text, coding }: Marc1Anatomy,
  { start: from, end: to, tag }: Marc1Part,
): Generator<Piece> {
  const delimiters = VARIABLE_FIELDS[tag ?? '']?.delimiters ?? {};
  const marks = Object.keys(delimiters).join('');
  const label = { name: 'Data', meaning: tag ? `${marc1FieldName(tag)}.` : 'Of a field with no tag.' };
  // A delimiter, a run of text, a run that may be UTF-8, or one byte.
  const runs = new RegExp(`[${marks}]|((?:(?![${marks}])[ -~])+)|[\\x80-\\xff]+|.`, 'gs');
  for (const { 0: run, 1: words, index } of text.slice(from + FIELD_HEAD, to).matchAll(runs)) {
    const start = from + FIELD_HEAD + index;
    const span = { start, end: start + run.length };
    if (words) yield { ...span, kind: 'text', ...label };
    else if (marks.includes(run)) yield { ...span, kind: 'mark', name: 'Delimiter', meaning: `${delimiters[run]}.` };
    else if (coding === 'ASCII') yield* textPieces(bytes, span, label);
    else {
      const meaning = `Hex ${hexOf(bytes.subarray(start, span.end))} is no known character in EBCDIC.`;
      yield { ...span, kind: 'character', name: STRAY_BYTE, meaning };
    }
  }
}

/** A part's pieces follow one another, and every byte of it is in exactly one. */
export function marc1Pieces(anatomy: Marc1Anatomy, part: Marc1Part): Piece[] {
  const { kind, start, end, rule } = part;
  if (rule) return [fixedPiece(anatomy.text, part, rule)];
  if (kind === 'tape words') return tapeWords(part);
  if (kind === 'field') return [...headPieces(anatomy, part), ...dataPieces(anatomy, part)];
  return [{ start, end, kind: 'dead', name: 'No record', meaning: 'Nothing here can be told apart.' }];
}
