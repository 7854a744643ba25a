import type { Face, Mark } from '../page';
import { letters, textWidth } from './measure';

/** A stretch of text in one style. */
export interface Run {
  text: string;
  face?: Face;
  size?: number;
  gray?: number;
  underline?: boolean;
  strike?: boolean;
}

export interface SetRun extends Run {
  face: Face;
  size: number;
  /** From the start of the line. */
  x: number;
  width: number;
}

export interface SetLine {
  runs: SetRun[];
  width: number;
}

interface Measure {
  /** For runs that give none. */
  size: number;
  width: (lineIndex: number) => number;
}

/** The part of a word or a space that lies in one run. */
interface Piece {
  run: Run;
  text: string;
  width: number;
}

/** Spaces, a line end, or a word up to a place where it may be divided: after a dash, or a hyphen between letters. */
const PIECES = /[ \t]+(?!\p{M})|\r?\n|[^\n](?:[^ \t\n]*?(?:—|--|(?<=\p{L}{2})-)(?=\p{L}{2})|[^ \t\n]*)/gu;
const ROUNDING = 1e-6;

const isSpace = (text: string): boolean => /^[ \t]+$/.test(text);
const widthOf = (pieces: Piece[]): number => pieces.reduce((sum, piece) => sum + piece.width, 0);

function measured(run: Run, text: string, size: number): Piece {
  return { run, text, width: textWidth(text, run.face ?? 'regular', run.size ?? size) };
}

/** Words and the gaps between them. A word may change style on its way. */
function words(runs: readonly Run[], size: number): Piece[][] {
  const found: Piece[][] = [];
  let open: Piece[] | undefined;
  for (const run of runs) {
    (run.text.match(PIECES) ?? []).forEach((text, index) => {
      const gap = isSpace(text) || text.endsWith('\n');
      if (gap || index > 0 || !open) found.push((open = []));
      open.push(measured(run, text, size));
      if (gap) open = undefined;
    });
  }
  return found;
}

function setLine(pieces: Piece[], size: number): SetLine {
  const line: SetLine = { runs: [], width: 0 };
  pieces.forEach(({ run, text, width }, index) => {
    const last = line.runs.at(-1);
    if (last && pieces[index - 1]?.run === run) {
      last.text += text;
      last.width += width;
    } else {
      // Spreading runs of many shapes is several times slower.
      const { face = 'regular', gray, underline, strike } = run;
      line.runs.push({ text, face, size: run.size ?? size, gray, underline, strike, x: line.width, width });
    }
    line.width += width;
  });
  return line;
}

/** Fills lines word by word. Spaces at a break are dropped, `\n` ends a line, and no text gives no lines. */
export function breakLines(runs: readonly Run[], { size, width }: Measure): SetLine[] {
  const lines: SetLine[] = [];
  let pieces: Piece[] = [];
  let spaces: Piece[] = [];
  let used = 0;
  const fits = (more: number): boolean => used + widthOf(spaces) + more <= width(lines.length) + ROUNDING;
  const endLine = (): void => {
    lines.push(setLine(pieces, size));
    [pieces, spaces, used] = [[], [], 0];
  };
  const add = (word: Piece[]): void => {
    if (!fits(widthOf(word))) {
      if (pieces.length > 0) endLine();
      spaces = [];
    }
    used += widthOf(spaces) + widthOf(word);
    pieces.push(...spaces, ...word);
    spaces = [];
  };

  for (const word of words(runs, size)) {
    const first = word[0]?.text ?? '';
    if (first.endsWith('\n')) endLine();
    else if (isSpace(first)) spaces.push(...word);
    else if (fits(widthOf(word)) || widthOf(word) <= width(lines.length + (pieces.length > 0 ? 1 : 0))) add(word);
    else for (const { run, text } of word) for (const letter of letters(text)) add([measured(run, letter, size)]);
  }
  if (pieces.length > 0) endLine();
  return lines;
}

/** The marks of a line that starts at `x` on the baseline `y`. */
export function lineMarks(line: SetLine, x: number, y: number): Mark[] {
  const marks: Mark[] = [];
  for (const { text, face, size, gray, underline, strike, width, x: offset } of line.runs) {
    const left = x + offset;
    const rule = (at: number): Mark => ({
      kind: 'line',
      x1: left,
      y1: at,
      x2: left + width,
      y2: at,
      width: size / 16,
      gray,
    });
    marks.push({ kind: 'text', x: left, y, text, face, size, gray });
    if (underline) marks.push(rule(y + size * 0.16));
    if (strike) marks.push(rule(y - size * 0.26));
  }
  return marks;
}
