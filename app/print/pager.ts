import type { Page } from '../../src/print/page';

const LATEST_KEPT = 100;

/** Finds a page by its place, laying out no further than that. A long run keeps only its first and latest pages. */
export function createPager(pages: () => Iterable<Page>, firstKept = 1200): (index: number) => Page | undefined {
  const kept = new Map<number, Page>();
  let rest: Iterator<Page> | undefined;
  let next = 0;
  return (index) => {
    if (kept.has(index)) return kept.get(index);
    if (!rest || index < next) {
      rest = pages()[Symbol.iterator]();
      next = 0;
    }
    for (; next <= index; next++) {
      const step = rest.next();
      if (step.done) break;
      kept.set(next, step.value);
      if (next - LATEST_KEPT >= firstKept) kept.delete(next - LATEST_KEPT);
    }
    return kept.get(index);
  };
}
