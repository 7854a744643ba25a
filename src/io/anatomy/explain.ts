import { ENTRY_LENGTH, numberAt } from '../iso2709/layout';
import type { Marc8 } from '../marc8/marc8';
import type { Anatomy, Part, Piece } from './anatomy';
import { fieldName } from './fieldNames';
import { fieldPieces, terminator } from './fieldPieces';
import { byteCount, spelled } from './glyphs';
import { LAYOUTS, type LeaderElement } from './layouts';
import { italicsOf, leaderOf } from './subjectHeadings';

const PURPOSES: Readonly<Record<string, string>> = {
  length: 'The bytes in the whole record, from these five to the record terminator.',
  base: 'Where the data begins, after the leader and directory. Each entry’s position counts from there.',
  legend: 'Blank, or a digit when field 002 extends the legend.',
  edition: 'The edition of the Library of Congress’s list that the heading belongs to.',
  indicators: 'How many indicators open a field.',
  codeCount: 'How many bytes open a subfield: the delimiter and its code.',
  lengthDigits: 'How many digits a directory entry gives to the field’s length.',
  positionDigits: 'How many digits a directory entry gives to the field’s position.',
  ownDigits: 'How many further digits a directory entry has.',
};

function leaderMeaning({ id, codes }: LeaderElement, value: string, anyCase: boolean): string {
  if (!codes) return PURPOSES[id] ?? 'Not used.';
  const letters = Array.from(value.trim() || ' ', (letter) => (anyCase ? letter.toLowerCase() : letter));
  const words = letters.map((letter) => codes.get(letter) ?? 'not a listed code').join(', in a ');
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;
}

function leaderPieces(anatomy: Anatomy, leader: Part): Piece[] {
  const { bytes, format, base } = anatomy;
  if (leader.end !== LAYOUTS[format].leaderLength && leader.end < base) {
    const meaning = 'A leader’s codes are known by their places, so these cannot be told apart.';
    return [{ start: 0, end: leader.end, kind: 'code', name: 'Leader of the wrong length', meaning }];
  }
  return leaderOf(anatomy)
    .filter(({ start }) => start < leader.end)
    .map((element) => {
      const span = { start: element.start, end: Math.min(leader.end, element.start + element.length) };
      const meaning = leaderMeaning(element, spelled(bytes, span), format !== 'marc21');
      return { ...span, kind: 'code', name: element.name, meaning };
    });
}

function* entryPieces(anatomy: Anatomy, { start, end, listing }: Part): Generator<Piece> {
  const { bytes, origin } = anatomy;
  const counted = italicsOf(anatomy, listing) ? ' in italics' : ', counting any indicators and the terminator';
  for (let at = start; at < end; at += ENTRY_LENGTH) {
    const piece = (from: number, to: number, name: string, meaning: string): Piece => {
      return { start: at + from, end: at + to, kind: 'code', name, meaning };
    };
    const [length, position] = [numberAt(bytes, at + 3, 4), numberAt(bytes, at + 7, 5)];
    const size =
      at + ENTRY_LENGTH < end ? '9999 bytes, and more in the next entry.' : `${byteCount(length)}${counted}.`;
    const place = origin
      ? `Base address ${origin} + ${position} = byte ${origin + position}.`
      : `Byte ${position}, counted from the record’s start.`;
    yield piece(0, 3, 'Tag', `${fieldName(anatomy, listing?.tag ?? '')}.`);
    yield piece(3, 7, 'Length', Number.isNaN(length) ? 'Should be four digits.' : size);
    yield piece(7, 12, 'Starting position', Number.isNaN(position) ? 'Should be five digits.' : place);
  }
}

/** A part's pieces follow one another, and every byte of it is in exactly one. */
export function piecesOf(anatomy: Anatomy, part: Part, marc8: Marc8): Piece[] {
  const { kind, start, end } = part;
  if (kind === 'leader') return leaderPieces(anatomy, part);
  if (kind === 'entry') return [...entryPieces(anatomy, part)];
  if (kind === 'field') return [...fieldPieces(anatomy, part, marc8)];
  if (kind !== 'dead space')
    return [terminator(anatomy.bytes, start, kind === 'record end' ? 'the record' : 'the directory')];
  const meaning =
    'No entry points here, so a reader passes over it. A field corrected or deleted in place leaves such bytes.';
  return [
    {
      start,
      end,
      kind: 'dead',
      name: 'Dead space',
      meaning: start < anatomy.base ? 'Too few bytes to be an entry.' : meaning,
    },
  ];
}

const TITLES: Readonly<Record<Part['kind'], string>> = {
  leader: 'Leader',
  entry: 'Directory entry',
  'directory end': 'End of the directory',
  field: 'Field',
  'dead space': 'Dead space',
  'record end': 'End of the record',
};

export function titleOf({ kind, listing }: Part): string {
  return listing ? `${TITLES[kind]} ${listing.tag}` : TITLES[kind];
}
