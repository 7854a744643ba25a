/** A place where an element might begin. The element is absent when `at` is the number of words. */
export interface Cut {
  readonly at: number;
  readonly score: number;
}

export interface Choice {
  readonly at: number;
  /** Other places that are worth offering, best first. */
  readonly rivals: readonly number[];
  readonly close: boolean;
}

const CLOSE = 1.25;
const WORTH_OFFERING = 4;

export function certain(at: number): Choice {
  return { at, rivals: [], close: false };
}

/** The best of the cuts; of two that are equal, the earlier. */
export function choose(cuts: readonly Cut[], absent: Cut): Choice {
  const [best = absent, ...rest] = [...cuts, absent].sort((one, other) => other.score - one.score);
  const near = rest.filter((cut) => best.score - cut.score < WORTH_OFFERING).slice(0, 2);
  return { at: best.at, rivals: near.map((cut) => cut.at), close: near.some((cut) => best.score - cut.score < CLOSE) };
}

/** For an element that begins at its first good sign: each sign takes from those after it. */
export function chooseFirst(cuts: readonly Cut[], end: number): Choice {
  let strongest = 0;
  const ranked = cuts.map(({ at, score }) => {
    const net = Math.min(score, 2) - 2 * strongest;
    strongest = Math.max(strongest, score);
    return { at, score: net };
  });
  return choose(ranked, { at: end, score: -strongest });
}
