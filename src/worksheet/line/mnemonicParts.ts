import type { Rules } from '../../record/format';
import type { FieldRule } from '../../rules/fieldRule';
import type { Mnemonic } from '../mnemonics';
import { codePieces, type Coder } from './coder';
import { headingCoder, isHeading } from './headingCoder';
import { imprintCoder } from './imprintCoder';
import { announcedBy } from './isbdMarks';
import type { KeyedText } from './keyedText';
import { inferenceNote, type Parts } from './part';
import { piecesOf, type Piece } from './pieces';
import { SHAPES } from './shapes';
import type { TagCell } from './tagCell';
import { tidyParts } from './tidyParts';
import { unwrap } from './wrapping';

/** A span of years has the same shape, and is the number unless another follows. */
const ISSN = /^\d{4}-\d{3}[\dX] ;$|^(?!(?:1[5-9]|20)\d\d-(?:1[5-9]|20))\d{4}-\d{3}[\dX]$/;

function coderFor(cell: TagCell, mnemonic: Mnemonic, pieces: readonly Piece[], rules: Rules): Coder {
  const { shape, joins } = mnemonic;
  if (isHeading(shape)) return headingCoder(cell, shape, pieces, rules === 'marc21');
  if (shape === 'imprint') return imprintCoder(pieces);
  const { slots, then } = SHAPES[shape];
  return (piece, before, slot) => {
    const counted = joins ?? slots[slot] ?? then;
    const announced = piece.steps === 1 && announcedBy(before.at(-1), shape, rules);
    if (announced) return { code: announced, note: 'from the mark before it' };
    if (shape !== 'series' || rules === 'marc2' || before.length === 0) return { code: counted };
    if (ISSN.test(piece.text)) return { code: 'x', note: 'from its wording' };
    return { code: before.at(-1)?.code === 'x' ? 'v' : counted };
  };
}

/** MARC II's untraced series has no ‡v, so the number runs on from the title. */
function withNumberRunOn({ parts, remarks }: Parts, keyed: KeyedText): Parts {
  const [title, number] = parts;
  if (!title || !number?.delimiter || number.code !== 'v' || parts.length > 2) return { parts, remarks };
  if (keyed.text[number.delimiter.from] === '#' && number.delimiter.to === number.from && number.value) {
    return { parts: [{ ...title, to: number.to, value: keyed.text.slice(title.from, number.to) }], remarks };
  }
  const note = inferenceNote(number.delimiter, 'series-number', 'In MARC II this number is part of the statement.');
  const value = `${title.value} ${number.value}`.trim();
  return { parts: [{ ...title, to: number.to, value }], remarks: [...remarks, note] };
}

/** Divides a mnemonic line into coded parts. `rule` is the MARC II field's, with any codes that the sheet's rules add. */
export function mnemonicParts(
  keyed: KeyedText,
  cell: TagCell,
  mnemonic: Mnemonic,
  rule: FieldRule | undefined,
  rules: Rules,
): Parts {
  const shape = SHAPES[mnemonic.shape];
  const { range, ind1 } = unwrap(keyed, cell.tag);
  const pieces = piecesOf(keyed, range, { ...shape, dash: cell.tag.startsWith('6') }, rule);
  const coded = codePieces(keyed, pieces, shape.slots, coderFor(cell, mnemonic, pieces, rules), rule);
  if (cell.tag === '490' && rules === 'marc2') return withNumberRunOn(coded, keyed);
  return tidyParts(cell.tag, { ...coded, ind1 });
}
