import type { Problem, Severity } from '../src/record/problem';

const RANK: Record<Severity, number> = { error: 0, warning: 1, note: 2 };

/** Errors, then warnings, then notes, each in sheet order. */
export function bySeverity(problems: readonly Problem[]): Problem[] {
  return problems.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);
}
