import { liveQuery } from 'dexie';
import type { Problem } from '../../src/record/problem';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { sheetStore } from '../batches/workspace';
import { completer } from '../completion/completer';
import { messageOf, notify } from '../shell/notices';
import { readLists } from './storedLists';

const LOOK_WITHIN_MS = 150;

/** Undo brings back a sheet's old problems, ours among them. */
const ours = new WeakSet<Problem>();
let answer: { readonly sheet: Worksheet; readonly problems: readonly Problem[] } | undefined;
let [watching, hasLists, looking, stale] = [false, false, false, false];

/** A warning holds, and its fix is safe, only while the lines that it is about are as they were. */
function stillTrue(sheet: Worksheet): Problem[] {
  if (answer?.sheet.rules !== sheet.rules) return [];
  const kept = new Set(answer.sheet.lines.flatMap((line) => (sheet.lines.includes(line) ? line.id : [])));
  return answer.problems.filter(({ place, fix }) =>
    [place, ...(fix?.edits ?? [])].every((part) => !part || !('line' in part) || kept.has(part.line)),
  );
}

function show(): void {
  const { sheet, compiled } = sheetStore.getState();
  const [own, added] = [compiled.problems.filter((problem) => !ours.has(problem)), stillTrue(sheet)];
  if (added.length === 0 && own.length === compiled.problems.length) return;
  const row = ({ place }: Problem): number =>
    place && 'line' in place ? sheet.lines.findIndex(({ id }) => id === place.line) : sheet.lines.length;
  sheetStore.setState({ compiled: { ...compiled, problems: [...own, ...added].sort((a, b) => row(a) - row(b)) } });
}

function tellFailure(error: unknown): void {
  hasLists = false;
  notify(`Headings are not being checked. ${messageOf(error)}`, { lasting: true });
}

async function look(): Promise<void> {
  stale = true;
  if (looking) return;
  for (looking = true; stale;) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_WITHIN_MS));
    stale = false;
    const { sheet } = sheetStore.getState();
    const problems = await completer()
      .call((worker) => worker.headingProblems(sheet))
      .catch((error: unknown) => (tellFailure(error), []));
    for (const problem of problems) ours.add(problem);
    answer = { sheet, problems };
    show();
  }
  looking = false;
}

/** Adds the lists' warnings to the open sheet's problems, from now on. The lists stay in a worker. */
export function watchHeadings(): void {
  if (watching) return;
  watching = true;
  sheetStore.subscribe(({ sheet }, before) => {
    if (sheet === before.sheet) return;
    show();
    if (hasLists) void look();
  });
  liveQuery(readLists).subscribe({
    next(lists) {
      hasLists = lists.length > 0;
      if (hasLists || answer) void look();
    },
    error: tellFailure,
  });
}
