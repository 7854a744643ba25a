import { mm, moved, PAPERS, type Mark, type Page, type Paper } from '../page';
import { CARD, HOLE } from './geometry';

const ACROSS = 2;
const DOWN = 2;
const MARK = { gap: mm(2), length: mm(6) };

/** A small cross to punch on; the punch takes it away. */
const PUNCH_MARK: readonly Mark[] = [
  { kind: 'line', x1: HOLE.x - 3, y1: HOLE.y, x2: HOLE.x + 3, y2: HOLE.y, width: 0.3, gray: 0.5 },
  { kind: 'line', x1: HOLE.x, y1: HOLE.y - 3, x2: HOLE.x, y2: HOLE.y + 3, width: 0.3, gray: 0.5 },
];

/** Both ends of each cut across a block of cards, as [where the cut is, from, to]. */
function cutEnds(count: number, step: number, extent: number): [number, number, number][] {
  return Array.from({ length: count + 1 }, (_, index) => index * step).flatMap((at): [number, number, number][] => [
    [at, -MARK.gap - MARK.length, -MARK.gap],
    [at, extent + MARK.gap, extent + MARK.gap + MARK.length],
  ]);
}

const BLOCK = { width: ACROSS * CARD.width, height: DOWN * CARD.height };
const CUT_MARKS: readonly Mark[] = [
  ...cutEnds(ACROSS, CARD.width, BLOCK.height).map(([x, y1, y2]) => ({ x1: x, y1, x2: x, y2 })),
  ...cutEnds(DOWN, CARD.height, BLOCK.width).map(([y, x1, x2]) => ({ x1, y1: y, x2, y2: y })),
].map((line) => ({ kind: 'line', width: 0.4, ...line }));

function sheet(cards: readonly Page[], paper: Paper): Page {
  // Turned on its side, either paper takes four cards; upright, three.
  const { width: height, height: width } = PAPERS[paper];
  const marks = cards.flatMap((card, index) =>
    moved([...card.marks, ...PUNCH_MARK], (index % ACROSS) * CARD.width, Math.floor(index / ACROSS) * CARD.height),
  );
  return {
    width,
    height,
    marks: moved([...marks, ...CUT_MARKS], (width - BLOCK.width) / 2, (height - BLOCK.height) / 2),
    label: [...new Set(cards.map(({ label }) => label))].join('; '),
  };
}

/** Cards edge to edge, so that one cut parts two, with the cut marks outside them. */
export function* cardSheets(cards: Iterable<Page>, paper: Paper): Generator<Page> {
  let waiting: Page[] = [];
  for (const card of cards) {
    if (waiting.push(card) < ACROSS * DOWN) continue;
    yield sheet(waiting, paper);
    waiting = [];
  }
  if (waiting.length > 0) yield sheet(waiting, paper);
}
