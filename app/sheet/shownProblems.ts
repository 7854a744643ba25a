import type { LineProblem } from '../../components/cellProps';
import type { Problem } from '../../src/record/problem';
import { isKnownTag, isTagBeginning } from '../../src/worksheet/suggestTags';
import { isUnkeyed } from '../templates/prefilled';
import { onLine } from './cursor';
import type { SheetState } from './sheetStore';

export type SheetView = Pick<SheetState, 'sheet' | 'compiled' | 'cursor'>;

function isOnLine(problem: Problem): problem is LineProblem {
  return problem.place !== undefined && 'line' in problem.place;
}

/** A sheet not yet begun lacks nothing. Only what its template put there can be at fault. */
function beforeKeying({ lines }: SheetView['sheet'], problems: readonly Problem[]): Problem[] {
  return problems.filter(
    ({ place }) => place && ('box' in place || lines.some(({ id, data }) => id === place.line && data.trim())),
  );
}

/** The sheet's problems, less those that only say that the user has not begun, or not finished typing. */
export function shownProblems({ sheet, compiled: { problems }, cursor }: SheetView): readonly Problem[] {
  if (isUnkeyed(sheet)) return beforeKeying(sheet, problems);
  const here = onLine(cursor);
  const line = here?.typing && sheet.lines.find(({ id }) => id === here.line);
  if (!line) return problems;
  const { tag, data } = line;
  const halfTyped = here.cell === 'tag' && !isKnownTag(tag, sheet.rules) && isTagBeginning(tag, sheet.rules);
  const end = data.trimEnd().length;
  const unfinished = ({ place }: LineProblem): boolean =>
    halfTyped || (here.cell === 'data' && place.cell === 'data' && here.at >= end && place.to >= end);
  return problems.filter((problem) => !(isOnLine(problem) && problem.place.line === line.id && unfinished(problem)));
}

/** The errors and warnings to draw, by line id. */
export function problemsByLine(view: SheetView): Map<string, LineProblem[]> {
  const byLine = new Map<string, LineProblem[]>();
  for (const problem of shownProblems(view).filter(isOnLine)) {
    const { line } = problem.place;
    if (problem.severity !== 'note') byLine.set(line, [...(byLine.get(line) ?? []), problem]);
  }
  return byLine;
}
