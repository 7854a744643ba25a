import type { MarcRecord } from '../../record/record';
import { CARD } from '../cards/geometry';
import { unitCards } from '../cards/unitCard';
import { moved, type Mark } from '../page';
import type { Piece } from './block';
import { QUIET } from './ink';

const GAP = 6;

function scaled(mark: Mark, by: number): Mark {
  if (mark.kind === 'line') return { ...mark, x1: mark.x1 * by, y1: mark.y1 * by, x2: mark.x2 * by, y2: mark.y2 * by };
  const at = { x: mark.x * by, y: mark.y * by };
  if (mark.kind === 'text') return { ...mark, ...at, size: mark.size * by };
  return { ...mark, ...at, width: mark.width * by, height: mark.height * by, radius: mark.radius && mark.radius * by };
}

/** The unit card, reduced and framed, with any continuation cards under it. */
export function cardPieces(record: MarcRecord, scale: number, from: number): Piece[] {
  const [width, height] = [CARD.width * scale, CARD.height * scale];
  const frame: Mark = { kind: 'box', x: 0, y: 0, width, height, stroke: QUIET, radius: 3 };
  return unitCards(record).map((card, index) => {
    const top = from + index * (height + GAP);
    const marks = [frame, ...card.marks.map((mark) => scaled(mark, scale))];
    return { top, bottom: top + height, marks: moved(marks, 0, top) };
  });
}
