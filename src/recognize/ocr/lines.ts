import { type Box, quantile } from './picture';

export interface Word extends Box {
  text: string;
  /** From 0 to 100. */
  confidence: number;
}

/** A printed line, its words from left to right. */
export interface Row {
  words: readonly Word[];
  baseline: number;
}

/** A gap of more characters than this parts the numbers of the foot, or the margin from the text. */
const WIDE_GAP = 3;

/** The width of a character, from word to word where it can be, since a word's box lacks its side bearings. */
function characterWidth(rows: readonly Row[]): number {
  const own = ({ left, right, text }: Word): number => (right - left) / text.length;
  const pitches = rows.flatMap(({ words }) =>
    words.flatMap((word, index) => {
      const next = words[index + 1];
      return next && next.left - word.right < 2 * own(word) ? [(next.left - word.left) / (word.text.length + 1)] : [];
    }),
  );
  const widths = pitches.length > 0 ? pitches : rows.flatMap(({ words }) => words.map(own));
  return Math.max(1, quantile(widths, 0.5));
}

/** Finds the column of a left edge. Edges within a character of each other are one indention. */
function columnFinder(edges: readonly number[], character: number): (edge: number) => number {
  const groups: number[][] = [];
  for (const edge of edges.toSorted((a, b) => a - b)) {
    const group = groups.at(-1);
    if (group && edge - (group[0] ?? 0) < 0.9 * character) group.push(edge);
    else groups.push([edge]);
  }
  const margin = quantile(groups[0] ?? [], 0.5);
  return (edge) => {
    const group = groups.find((each) => each.includes(edge)) ?? [edge];
    return Math.round((quantile(group, 0.5) - margin) / character);
  };
}

/** The distance between single-spaced lines, even on a card where most have a blank line between. */
function linePitch(rows: readonly Row[], character: number): number {
  const steps = rows.slice(1).map((row, index) => row.baseline - (rows[index]?.baseline ?? 0));
  const single = steps.filter((step) => step > character && step < 3.6 * character);
  return quantile(single.length > 0 ? single : steps, 0.25);
}

/** Sets the words out as the card has them, with its indentions, blank lines and wide gaps. */
export function layOut(read: readonly Row[]): string {
  const rows = read.filter(({ words }) => words.length > 0).toSorted((a, b) => a.baseline - b.baseline);
  const character = characterWidth(rows);
  const pitch = linePitch(rows, character);
  const gapBefore = (words: readonly Word[], index: number): number =>
    ((words[index]?.left ?? 0) - (words[index - 1]?.right ?? -Infinity)) / character;
  const edges = rows.flatMap(({ words }) => words.filter((_, index) => gapBefore(words, index) > WIDE_GAP));
  const columnOf = columnFinder(
    edges.map((word) => word.left),
    character,
  );

  const lines = rows.map(({ words, baseline }, number) => {
    const line = words.reduce((text, word, index) => {
      if (gapBefore(words, index) <= WIDE_GAP) return `${text} ${word.text}`;
      return text.padEnd(Math.max(columnOf(word.left), text ? text.length + WIDE_GAP : 0)) + word.text;
    }, '');
    return baseline - (rows[number - 1]?.baseline ?? baseline) > 1.45 * pitch ? `\n${line}` : line;
  });
  return lines.join('\n');
}
