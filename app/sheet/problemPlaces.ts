import type { Fix, Problem } from '../../src/record/problem';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { caret, entryOf, onLine, type Cursor, type Place } from './cursor';

/** Where the cursor belongs once a fix is made: just after what it wrote. */
export function placeAfterFix({ edits: [edit] }: Fix, before: Worksheet, after: Worksheet): Place | undefined {
  if (!edit) return undefined;
  if (edit.kind === 'box') return { box: edit.box };
  if (edit.kind === 'text' && after.lines.some(({ id }) => id === edit.line)) {
    return caret(edit.line, edit.cell, edit.from + edit.insert.length);
  }
  const changed = after.lines.find(({ id }, index) => id !== before.lines[index]?.id) ?? after.lines.at(-1);
  return changed && entryOf(changed);
}

/** The problems of the cursor's line or box: those under the cursor first, then the gravest. */
export function problemsAt(problems: readonly Problem[], cursor: Cursor | undefined): Problem[] {
  if (!cursor) return [];
  const here = onLine(cursor);
  const distance = ({ place, severity }: Problem): number => {
    const under = place && 'line' in place && place.cell === here?.cell && place.from <= here.at && here.at <= place.to;
    return severity === 'note' ? 4 : (under ? 0 : 2) + (severity === 'error' ? 0 : 1);
  };
  return problems
    .filter(({ place }) => place && holderOf(place) === holderOf(cursor))
    .sort((a, b) => distance(a) - distance(b));
}

/** A line's id, or a box by name: `box 14`. */
export function holderOf(place: Place | Cursor): string {
  return 'box' in place ? `box ${place.box}` : place.line;
}

/** The place of the error or warning after the cursor (or before it), going round the sheet. */
export function nextProblem(
  sheet: Worksheet,
  problems: readonly Problem[],
  cursor: Cursor | undefined,
  step: 1 | -1,
): Place | undefined {
  const places = problems.flatMap(({ place, severity }) => (place && severity !== 'note' ? [place] : []));
  const holders = [...sheet.lines.map(({ id }) => id), ...places.map(holderOf)];
  const compare = (a: Place | Cursor, b: Place | Cursor): number =>
    step * (holders.indexOf(holderOf(a)) - holders.indexOf(holderOf(b)) || offsetOf(a) - offsetOf(b));
  places.sort(compare);
  return (cursor && places.find((place) => compare(place, cursor) > 0)) ?? places[0];
}

/** The whole tag cell comes before the data. */
function offsetOf(place: Place | Cursor): number {
  if ('box' in place || place.cell === 'tag') return -1;
  return 'at' in place ? place.at : place.from;
}
