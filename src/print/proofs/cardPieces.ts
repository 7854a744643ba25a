import { CARD } from '../cards/geometry';
import { moved, type Mark, type Page } from '../page';
import type { Piece } from './block';
import { QUIET } from './ink';

export const CARD_GAP = 6;

function scaled(mark: Mark, by: number): Mark {
  if (mark.kind === 'line') return { ...mark, x1: mark.x1 * by, y1: mark.y1 * by, x2: mark.x2 * by, y2: mark.y2 * by };
  const at = { x: mark.x * by, y: mark.y * by };
  if (mark.kind === 'text') return { ...mark, ...at, size: mark.size * by };
  return { ...mark, ...at, width: mark.width * by, height: mark.height * by, radius: mark.radius && mark.radius * by };
}

/** Cards reduced and framed, as many abreast as `room` takes. */
export function cardPieces(cards: readonly Page[], scale: number, from: number, room: number): Piece[] {
  const [width, height] = [CARD.width * scale, CARD.height * scale];
  const abreast = Math.max(1, Math.floor((room + CARD_GAP) / (width + CARD_GAP)));
  const frame: Mark = { kind: 'box', x: 0, y: 0, width, height, stroke: QUIET, radius: 3 };
  return cards.map((card, index) => {
    const top = from + Math.floor(index / abreast) * (height + CARD_GAP);
    const marks = [frame, ...card.marks.map((mark) => scaled(mark, scale))];
    return { top, bottom: top + height, marks: moved(marks, (index % abreast) * (width + CARD_GAP), top) };
  });
}
