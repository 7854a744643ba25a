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
    // A layout that has thrown would seem to have ended, and cut the run short. It is begun again instead.
    const going = rest;
    rest = undefined;
    for (; next <= index; next++) {
      const step = going.next();
      if (step.done) break;
      kept.set(next, step.value);
      if (next - LATEST_KEPT >= firstKept) kept.delete(next - LATEST_KEPT);
    }
    rest = going;
    return kept.get(index);
  };
}
