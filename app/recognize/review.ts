import { newLine, type Doubt, type Line } from '../../src/worksheet/worksheet';
import { entryOf, type Place } from '../sheet/cursor';
import { withoutDoubt } from '../sheet/edited';
import { lineIndex } from '../sheet/lineEdits';
import type { SheetState } from '../sheet/sheetStore';
import { unsureWords } from '../sheet/unsureWords';
import { notify } from '../shell/notices';
import { markUnsure } from './markUnsure';

/** Before the first word that may be misread. It is not selected, or a stray key would wipe it out. */
function placeOf(line: Line): Place {
  const word = unsureWords(line)[0]?.place;
  return word ? { ...word, to: word.from } : entryOf(line);
}

function doubtAfter(lines: readonly Line[], index: number): Line | undefined {
  return [...lines.slice(index + 1), ...lines].find((line) => line.doubt);
}

function step(state: SheetState, way: 1 | -1): void {
  const { lines } = state.sheet;
  const index = lineIndex(state);
  const line = way > 0 ? doubtAfter(lines, index) : doubtAfter(lines.toReversed(), lines.length - 1 - index);
  if (line) state.goTo(placeOf(line));
}

/** Acts on the doubt whose reading the cursor is in. Elsewhere it only goes to one, so that nothing unseen is changed. */
function atDoubt(act: (state: SheetState, index: number, doubt: Doubt) => void): (state: SheetState) => void {
  return (state) => {
    const here = lineIndex(state);
    const index = state.sheet.lines.findLastIndex(({ doubt }, at) => doubt && at <= here && here < at + doubt.span);
    const doubt = state.sheet.lines[index]?.doubt;
    if (doubt) act(state, index, doubt);
    else step(state, 1);
  };
}

/** The reading that is left goes to the back of the others, so the key cycles through them all. */
function takeOther({ sheet, replace }: SheetState, index: number, { why, span, others: [next, ...rest] }: Doubt): void {
  if (!next?.length) return notify('There is no other reading of this line. Correct it, or accept it.');
  const left = sheet.lines.slice(index, index + span);
  const doubt = { why, span: next.length, others: [...rest, left.map(({ tag, data }) => ({ tag, data }))] };
  const taken = markUnsure(
    next.map(({ tag, data }, at) => ({ ...newLine(tag, data), ...(at === 0 && { doubt }) })),
    left.flatMap((line) => line.doubt?.words ?? []),
  );
  replace({ ...sheet, lines: sheet.lines.toSpliced(index, span, ...taken) }, taken[0] && placeOf(taken[0]));
}

function accept({ sheet, replace }: SheetState, index: number): void {
  const lines = sheet.lines.map((line, at) => (at === index ? withoutDoubt(line) : line));
  const next = doubtAfter(lines, index);
  const here = lines[index];
  replace({ ...sheet, lines }, next ? placeOf(next) : here && entryOf(here));
  if (!next) notify('No doubts are left on this sheet.');
}

/** What each command does, by its id. */
export const reviewing = {
  'next-doubt': (state: SheetState): void => step(state, 1),
  'previous-doubt': (state: SheetState): void => step(state, -1),
  'other-reading': atDoubt(takeOther),
  'accept-reading': atDoubt(accept),
};
