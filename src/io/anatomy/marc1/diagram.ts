import { FIXED_FIELDS } from '../../marc1/layout';
import { spanAt, type Span } from '../anatomy';
import type { Diagram, Pane, Row } from '../diagram';
import { byteCount, inHex, isPrintable } from '../glyphs';
import type { Marc1Anatomy, Marc1Part } from './dissect';
import { marc1FieldName, marc1Pieces } from './pieces';

const PLACES: Readonly<Record<Marc1Part['kind'], { pane: Pane; title: string }>> = {
  'tape words': { pane: 'head', title: 'Tape words' },
  fixed: { pane: 'index', title: 'Fixed field' },
  field: { pane: 'data', title: 'Field' },
  stray: { pane: 'data', title: 'Stray bytes' },
};

function rowOf(anatomy: Marc1Anatomy, part: Marc1Part): Row {
  const { kind, start, end, rule, tag } = part;
  const row: Row = { ...PLACES[kind], start, end, caption: rule?.name, pieces: marc1Pieces(anatomy, part) };
  if (!tag) return row;
  return { ...row, title: `Field ${tag}`, tag, name: marc1FieldName(tag), measure: `${byteCount(end - start)} in all` };
}

/** A fixed field is tied to the fields that it speaks of, and the record's length to its last field. */
function linksOf({ parts }: Marc1Anatomy, at: number): Span[] {
  const part = spanAt(parts, at);
  const speaksOf = ({ rule }: Marc1Part, field: Marc1Part): boolean =>
    rule === FIXED_FIELDS.length
      ? field.kind === 'field' && field === parts.at(-1)
      : (rule?.tags?.includes(field.tag ?? '') ?? false);
  return parts.filter((other) => part && (speaksOf(part, other) || speaksOf(other, part)));
}

export function marc1Diagram(anatomy: Marc1Anatomy): Diagram {
  const { bytes, text, coding, parts, faults } = anatomy;
  const spell = (byte: number, at: number): string =>
    isPrintable(text.charCodeAt(at)) ? text.charAt(at) : inHex(byte);
  return {
    bytes,
    summary: `MARC I, ${coding}, ${byteCount(bytes.length)}`,
    panes: {
      head: { name: 'Tape words', hint: 'MARC I has no leader, directory or terminators' },
      index: { name: 'Fixed fields', hint: 'known by place' },
      data: { name: 'Variable fields', hint: 'each opens with its own length and tag' },
    },
    rows: parts.map((part) => rowOf(anatomy, part)),
    faults,
    sound: 'The record’s length and its fields’ lengths agree with the data.',
    legend: { enter: 'fixed field to the field that it speaks of, and back', signs: '# $ delimiters · ␣ blank' },
    spell: ({ start, end }) => Array.from(bytes.subarray(start, end), (byte, at) => spell(byte, start + at)).join(''),
    linksOf: (at) => linksOf(anatomy, at),
  };
}
