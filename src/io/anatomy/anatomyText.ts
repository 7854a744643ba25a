import type { Marc8 } from '../marc8/marc8';
import type { Anatomy, Fault, Piece } from './anatomy';
import { piecesOf, titleOf } from './explain';
import { fieldName } from './fieldNames';
import { statedCharset } from './fieldShape';
import { byteCount, rangeOf, spelled } from './glyphs';
import { FORMAT_NAMES } from './layouts';
import { fileByte, type Specimen } from './specimen';

/** "MARC 21, UTF-8, 714 bytes" */
export function summaryOf(anatomy: Anatomy): string {
  return [FORMAT_NAMES[anatomy.format], statedCharset(anatomy), byteCount(anatomy.bytes.length)]
    .filter(Boolean)
    .join(', ');
}

export function faultLine(specimen: Specimen, { at, severity, message, rule }: Fault): string {
  return `Record ${specimen.number}, byte ${at} (${fileByte(specimen, at)} of the file): ${severity}: ${message} [${rule}]\n`;
}

function pieceLine({ bytes }: Anatomy, piece: Piece): string {
  const text = piece.reads ?? spelled(bytes, piece);
  const shown = piece.kind === 'code' ? text.replaceAll(' ', '␣') : text;
  return `  ${rangeOf(piece).padEnd(12)}${shown.padEnd(14)}  ${piece.name}: ${piece.meaning}\n`;
}

/** A record for a terminal: each part, each of its pieces with its bytes and meaning, then the faults. */
export function* anatomyText(specimen: Specimen, marc8: Marc8): Generator<string> {
  const { number, offset, anatomy } = specimen;
  yield `Record ${number}, at byte ${offset} of the file: ${summaryOf(anatomy)}\n\n`;
  for (const part of anatomy.parts) {
    const { kind, listing } = part;
    const tie =
      listing && kind === 'field' ? ` (${fieldName(anatomy.format, listing.tag)}; entry at ${listing.start})` : '';
    yield `${titleOf(part)}${tie}\n`;
    for (const piece of piecesOf(anatomy, part, marc8)) yield pieceLine(anatomy, piece);
  }
  yield anatomy.faults.length > 0 ? '\n' : '\nThe leader, the directory and the data agree.\n';
  for (const fault of anatomy.faults) yield faultLine(specimen, fault);
}
