import type { Cell, LinePlace, Problem } from '../../record/problem';
import type { Compiled } from '../../worksheet/compiled';
import { tagOf } from '../printSheet';
import type { Run } from '../type/flow';
import { bottomOf, column, type Block, type Piece } from './block';
import { readsAlike, wordChanges, type LineChange } from './changes';
import { across, down, flushRight, words } from './ink';
import { ADDED, keyedRuns, onOneLine, REMOVED } from './keyedRuns';
import { problemNotes } from './problemNotes';
import { DATA_X, dataWidth, NOTES_WIDTH, NUMERIC_X, type Setting } from './setting';

export function lineOf({ place }: Problem): string | undefined {
  return place && 'line' in place ? place.line : undefined;
}

function queried(problems: readonly Problem[], cell: Cell): LinePlace[] {
  return problems.flatMap(({ place, severity }) =>
    severity !== 'note' && place && 'line' in place && place.cell === cell ? place : [],
  );
}

function tagRuns({ now, was }: LineChange, problems: readonly Problem[]): Run[] {
  const [old, text] = [onOneLine(was?.tag.trim() ?? ''), onOneLine(now?.tag.trim() ?? '')];
  if (now && was && tagOf(now) === tagOf(was)) {
    return [{ text, face: 'bold', underline: queried(problems, 'tag').length > 0 }];
  }
  return [{ ...REMOVED, text: old }, { text: old && text && ' ' }, { ...ADDED, text }].filter((run) => run.text);
}

function dataRuns({ now, was }: LineChange, { lines }: Compiled, problems: readonly Problem[]): Run[] {
  const text = now?.data ?? '';
  return keyedRuns(text, {
    delimiters: now && lines.get(now.id)?.marks,
    changes: wordChanges(was?.data ?? '', text),
    queried: queried(problems, 'data'),
  });
}

/** A word and a bar in the left margin, for an eye running down the page. */
function changeBar({ now, was }: LineChange, data: readonly Piece[]): Piece[] {
  if (now && was && readsAlike(now, was)) return [];
  const sign = !was ? 'new' : !now ? 'cut' : 'chg';
  return data.map(({ top, bottom }, index) => {
    const label = index > 0 ? [] : [flushRight(words(sign, -8, (top + bottom) / 2 + 2.5, 7, 'bold'))];
    return { top, bottom, marks: [...label, down(-5, top, bottom, 0, 1.5)] };
  });
}

/** One line of the sheet: its tag, the numeric tag that it makes, its data, and its problems in the margin. */
export function lineBlock(change: LineChange, compiled: Compiled, setting: Setting): Block {
  const { width, size, leading, padding } = setting;
  const { now } = change;
  const problems = now ? compiled.problems.filter((problem) => lineOf(problem) === now.id) : [];
  const reading = now && compiled.lines.get(now.id);
  // A tag keyed in full as a number is not said twice.
  const numeric: Run[] =
    reading?.numeric && reading.numeric !== now?.tag.trim()
      ? [{ text: reading.numeric, face: reading.inferred ? 'italic' : 'regular' }]
      : [];
  const notesX = width - NOTES_WIDTH;
  const line = { size, leading, top: padding };
  const small = { ...line, size: size - 1.5 };
  const data = column(dataRuns(change, compiled, problems), { ...line, x: DATA_X, width: dataWidth(width) });
  const pieces = [
    ...changeBar(change, data),
    ...column(tagRuns(change, problems), { ...small, x: 0, width: NUMERIC_X - 4 }),
    ...column(numeric, { ...small, x: NUMERIC_X, width: DATA_X - NUMERIC_X - 2 }),
    ...data,
    ...problemNotes(problems, notesX, NOTES_WIDTH, padding + (leading - 8.5) / 2),
  ];
  const height = bottomOf(pieces) + padding;
  const rule = { top: height - padding, bottom: height, marks: [across(0, width, height, 0.78, 0.3)] };
  return { height, pieces: [...pieces, rule] };
}
