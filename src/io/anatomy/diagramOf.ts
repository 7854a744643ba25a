import type { Marc8 } from '../marc8/marc8';
import type { Anatomy, Part } from './anatomy';
import type { Diagram, Row } from './diagram';
import { piecesOf, titleOf } from './explain';
import { fieldName } from './fieldNames';
import { statedCharset } from './fieldShape';
import { byteCount, spelled } from './glyphs';
import { FORMAT_NAMES } from './layouts';
import { linksOf } from './links';
import { marc1Diagram } from './marc1/diagram';
import type { Marc1Anatomy } from './marc1/dissect';

function rowOf(anatomy: Anatomy, part: Part, marc8: Marc8): Row {
  const { kind, start, end, listing } = part;
  const pane = kind === 'leader' ? 'head' : start < anatomy.base ? 'index' : 'data';
  const row: Row = { start, end, pane, title: titleOf(part), pieces: piecesOf(anatomy, part, marc8) };
  if (kind !== 'field' || !listing) return row;
  const { tag, start: entry } = listing;
  const measure = `length ${end - start}, at position ${start - anatomy.origin}`;
  return { ...row, tag, name: fieldName(anatomy, tag), measure, entry };
}

export function diagramOf(anatomy: Anatomy | Marc1Anatomy, marc8: Marc8): Diagram {
  if (anatomy.format === 'marc1') return marc1Diagram(anatomy);
  const { bytes, format, parts, faults } = anatomy;
  return {
    bytes,
    summary: [
      FORMAT_NAMES[format],
      anatomy.subject && 'a subject heading',
      statedCharset(anatomy),
      byteCount(bytes.length),
    ]
      .filter(Boolean)
      .join(', '),
    panes: {
      head: { name: 'Leader', hint: 'what kind of record, and how long' },
      index: { name: 'Directory', hint: 'tag, length, position' },
      data: { name: 'Data', hint: 'the fields, which carry no tags of their own' },
    },
    rows: parts.map((part) => rowOf(anatomy, part, marc8)),
    faults,
    sound: 'The leader, the directory and the data agree.',
    legend: { enter: 'entry to field and back', signs: '‡ delimiter · ¶ end of field · ■ end of record · ␣ blank' },
    spell: (span) => spelled(bytes, span),
    linksOf: (at) => linksOf(anatomy, at),
  };
}
