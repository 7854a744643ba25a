import { bySeverity } from '../../components/bySeverity';
import { counted } from '../../components/counted';
import { isError, type Problem } from '../../src/record/problem';
import { onLine } from '../sheet/cursor';
import { holderOf } from '../sheet/problemPlaces';
import { shownProblems, type SheetView } from '../sheet/shownProblems';

const MOST_TOLD = 3;

function faultsOn(view: SheetView): Problem[] {
  return bySeverity(shownProblems(view)).filter(({ severity }) => severity !== 'note');
}

function countOf(faults: readonly Problem[]): string {
  const errors = faults.filter(isError).length;
  return faults.length ? `${counted(errors, 'error')}, ${counted(faults.length - errors, 'warning')}` : 'No problems';
}

/** The same while its line moves, or its characters shift along it. */
function keyOf({ place, message }: Problem): string {
  return `${place && holderOf(place)} ${message}`;
}

/**
 * Follows a sheet from its opening, and gives the words for what has changed since it was last asked: the new problems,
 * then the count. `left` is the line that the cursor has just left.
 */
export function problemNews(opened: SheetView): (view: SheetView, left?: string) => string | undefined {
  let told = new Set(faultsOn(opened).map(keyOf));
  let lastCount: string | undefined;
  return (view, left) => {
    const here = onLine(view.cursor);
    // A half-typed tag also takes its line out of the record, which makes problems elsewhere.
    if (here?.typing && here.cell === 'tag') return undefined;
    const { lines } = view.sheet;
    const rowOf = (id?: string): number => lines.findIndex((line) => line.id === id);
    const faults = faultsOn(view);
    const news = faults.flatMap((problem) => {
      const { place, severity, message } = problem;
      const holder = place && holderOf(place);
      const row = rowOf(holder);
      // What a preprinted line lacks is no news until the typist has passed it.
      const ahead = here && row >= rowOf(here.line) && holder !== left && !lines[row]?.data.trim();
      if (ahead || told.has(keyOf(problem))) return [];
      return { problem, words: `New ${severity}, ${row < 0 ? (holder ?? 'sheet') : `line ${row + 1}`}: ${message}` };
    });
    told = new Set([...faults.map(keyOf).filter((key) => told.has(key)), ...news.map(({ problem }) => keyOf(problem))]);
    const count = countOf(faults);
    if (news.length === 0 && count === lastCount) return undefined;
    lastCount = count;
    return [...news.slice(0, MOST_TOLD).map(({ words }) => words), count].join(' ');
  };
}
