import type { Marc8 } from '../marc8/marc8';
import type { Notice } from '../readItem';
import type { Piece } from './anatomy';
import type { Diagram } from './diagram';
import { diagramOf } from './diagramOf';
import { rangeOf } from './glyphs';
import { fileByte, type Specimen } from './specimen';

/** A line for each of the reader's reports, then for each fault. */
export function faultLines({ number, place, inText, anatomy }: Specimen): string[] {
  const line = (where: string, { severity, message, rule }: Notice): string =>
    // A reader's report may quote the file, which must not reach a terminal as control codes.
    `Record ${number}${where}: ${severity}: ${message.replace(/\p{Cc}/gu, ' ')} [${rule}]\n`;
  const byte = (at: number): string => `, byte ${at} (${place ? `${fileByte(place, at)} of the file` : 'as written'})`;
  return [
    ...(inText?.reports ?? []).map((report) => line(inText?.line ? `, line ${inText.line}` : '', report)),
    ...anatomy.faults.map((fault) => line(byte(fault.at), fault)),
  ];
}

function pieceLine({ spell }: Diagram, piece: Piece): string {
  const text = piece.reads ?? spell(piece);
  const shown = piece.kind === 'code' ? text.replaceAll(' ', '␣') : text;
  return `  ${rangeOf(piece).padEnd(12)}${shown.padEnd(14)}  ${piece.name}: ${piece.meaning}\n`;
}

function heading({ number, place, inText }: Specimen, { rows, summary }: Diagram): string {
  if (place) return `Record ${number}, at byte ${place.offset} of the file: ${summary}`;
  const record = `Record ${number}${inText?.line ? `, at line ${inText.line}` : ''}`;
  return rows.length > 0 ? `${record}, as it would be written: ${summary}` : `${record}: no bytes to show`;
}

/** A record for a terminal: each part, each of its pieces with its bytes and meaning, then the faults. */
export function* anatomyText(specimen: Specimen, marc8: Marc8): Generator<string> {
  const diagram = diagramOf(specimen.anatomy, marc8);
  yield `${heading(specimen, diagram)}\n\n`;
  let above = '';
  for (const { title, caption, name, entry, pieces } of diagram.rows) {
    const about = name ? ` (${name}${entry === undefined ? '' : `; entry at ${entry}`})` : '';
    // Rows that name themselves share one title.
    if (!caption || title !== above) yield `${title}${caption ? 's' : about}\n`;
    above = title;
    for (const piece of pieces) yield pieceLine(diagram, piece);
  }
  const faults = faultLines(specimen);
  if (diagram.rows.length > 0) yield faults.length > 0 ? '\n' : `\n${diagram.sound}\n`;
  yield* faults;
}
