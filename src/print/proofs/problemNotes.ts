import type { Problem, Severity } from '../../record/problem';
import type { Run } from '../type/flow';
import { bottomOf, column, type Piece } from './block';
import { QUIET } from './ink';
import { onOneLine } from './keyedRuns';

const LEADS: Record<Severity, Run> = {
  error: { text: 'ERROR ', face: 'bold' },
  warning: { text: 'Warning ', face: 'bold' },
  note: { text: 'Note ', face: 'italic', gray: QUIET },
};

/** Problems one under another, each led by its severity in words, which needs no color. */
export function problemNotes(problems: readonly Problem[], x: number, width: number, top: number): Piece[] {
  const pieces: Piece[] = [];
  for (const { severity, message } of problems) {
    const lead = LEADS[severity];
    const from = pieces.length > 0 ? bottomOf(pieces) + 2 : top;
    const runs = [lead, { text: onOneLine(message), gray: lead.gray }];
    pieces.push(...column(runs, { x, width, size: 7, leading: 8.5, top: from }));
  }
  return pieces;
}

/** "1 error, 2 warnings" */
export function tally(problems: readonly Problem[]): string {
  const counts = (['error', 'warning'] as const).flatMap((kind) => {
    const { length } = problems.filter(({ severity }) => severity === kind);
    return length === 0 ? [] : `${length} ${kind}${length > 1 ? 's' : ''}`;
  });
  return counts.join(', ') || 'no errors or warnings';
}
