import { positionsOf, type Position } from '../../rules/marc21/positions';
import { byteText } from '../bytes';
import { RECORD_END } from '../iso2709/layout';
import type { Marc8 } from '../marc8/marc8';
import type { Anatomy, Part, Piece } from './anatomy';
import { textPieces } from './characters';
import { fieldName, ruleOf } from './fieldNames';
import { DELIMITER_BYTE, shapeOf } from './fieldShape';
import { isPrintable, spelled } from './glyphs';
import { indicatorMeaning } from './indicatorMeaning';
import { subjectIndicatorMeaning } from './subjectHeadings';

const ORDINALS = ['First', 'Second', 'Third'];

export function terminator(bytes: Uint8Array, start: number, of: string): Piece {
  const isLast = bytes[start] === RECORD_END;
  const name = isLast ? 'Record terminator' : 'Field terminator';
  return { start, end: start + 1, kind: 'mark', name, meaning: `Hex ${isLast ? '1D' : '1E'} ends ${of}.` };
}

/** MARC 21's coded control fields, element by element, if the field is of the right length. */
function codedPieces({ bytes, format }: Anatomy, tag: string, start: number, end: number): Piece[] | undefined {
  const data = bytes.subarray(start, end);
  if (format !== 'marc21' || (tag !== '006' && tag !== '007' && tag !== '008') || !data.every(isPrintable))
    return undefined;
  const value = byteText(data);
  const positions = positionsOf(tag, value, byteText(bytes.subarray(0, 24)));
  const endOf = (position?: Position): number => (position ? position.start + position.length : 0);
  const tiles = positions.every((position, index) => position.start === endOf(positions[index - 1]));
  if (!tiles || endOf(positions.at(-1)) !== value.length) return undefined;
  return positions.map((position) => {
    const code = position.codes?.get(value.slice(position.start, endOf(position)));
    const meaning = `${tag}/${String(position.start).padStart(2, '0')}${code ? `: ${code}` : ''}.`;
    return { start: start + position.start, end: start + endOf(position), kind: 'code', name: position.name, meaning };
  });
}

export function* fieldPieces(anatomy: Anatomy, field: Part, marc8: Marc8): Generator<Piece> {
  const { bytes, format } = anatomy;
  const { tag, dataStart, dataEnd, coded, charset } = shapeOf(anatomy, field);
  for (let start = field.start; start < dataStart; start++) {
    const [index, value] = [start - field.start, spelled(bytes, { start, end: start + 1 })];
    const meaning = anatomy.subject
      ? subjectIndicatorMeaning(tag, value)
      : indicatorMeaning(format, tag, index ? 'ind2' : 'ind1', value);
    yield { start, end: start + 1, kind: 'code', name: `${ORDINALS[index]} indicator`, meaning };
  }
  const elements = codedPieces(anatomy, tag, dataStart, dataEnd);
  yield* elements ?? [];
  let label = { name: 'Data', meaning: `${fieldName(anatomy, tag)}.` };
  for (let start = elements ? dataEnd : dataStart, slot = 1; start < dataEnd;) {
    if (bytes[start] !== DELIMITER_BYTE) {
      const length = bytes.subarray(start, dataEnd).indexOf(DELIMITER_BYTE);
      const end = length < 0 ? dataEnd : start + length;
      yield* textPieces(bytes, { start, end }, label, charset === 'MARC-8' ? marc8 : undefined);
      start = end;
    } else if (coded && start + 1 < dataEnd && isPrintable(bytes[start + 1] ?? 0)) {
      const code = String.fromCharCode(bytes[start + 1] ?? 0);
      const name = ruleOf(format, tag)?.subfields[code.toLowerCase()]?.name;
      label = { name: `Subfield ${code}`, meaning: name ? `Holds: ${name}.` : 'Its text.' };
      const meaning = `Hex 1F and the code ${code} open ${name ? `the subfield for ${name}` : 'a subfield'}.`;
      yield { start, end: (start += 2), kind: 'mark', name: 'Delimiter and code', meaning };
    } else {
      label = { name: `Data, part ${++slot}`, meaning: `${fieldName(anatomy, tag)}.` };
      const meaning =
        format === 'marc2-1968'
          ? `Hex 1F opens part ${slot}. It has no code: its place tells what follows.`
          : 'Hex 1F, with no code.';
      yield { start, end: ++start, kind: 'mark', name: 'Delimiter', meaning };
    }
  }
  if (dataEnd < field.end) yield terminator(bytes, dataEnd, 'the field, and counts in its length');
}
