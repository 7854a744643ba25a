import type { Worksheet } from '../../worksheet/worksheet';
import { CARD } from '../cards/geometry';
import type { Page } from '../page';
import { keyedLines, type PrintSheet } from '../printSheet';
import { blockOf, bottomOf, column, type Block, type Piece } from './block';
import { boxGridBlocks, boxRuns } from './boxBlocks';
import { CARD_GAP, cardPieces } from './cardPieces';
import { lineChanges } from './changes';
import { across, QUIET, words } from './ink';
import { lineBlock, lineOf } from './lineBlock';
import { problemNotes } from './problemNotes';
import { CLOSE, type Setting } from './setting';
import { sheetHead } from './sheetHead';

const GUTTER = 14;
const WRITING_LINE = 20;

function caption(text: string, x: number, top: number): Piece {
  return { top, bottom: top + 12, marks: [words(text, x, top + 8, 7, 'italic', QUIET)] };
}

/** The card, and beside it the problems that belong to no printed line, over ruling for corrections. */
function cardBlock(
  sheet: PrintSheet,
  before: Worksheet,
  first: readonly Page[],
  { width, cardScale, compact }: Setting,
): Block {
  const { problems } = sheet.compiled;
  const printed = new Set<string | undefined>(keyedLines(sheet.worksheet).map(({ id }) => id));
  const others = problems.filter((problem) => !printed.has(lineOf(problem)));
  const x = CARD.width * cardScale + GUTTER;
  if (compact) {
    const boxes = column(boxRuns(sheet, before), { x, width: width - x, size: 8.5, leading: 11.5, top: 5 });
    const notes = problemNotes(others, x, width - x, bottomOf(boxes) + 4);
    return blockOf([...cardPieces(first, cardScale, 5, x), ...boxes, ...notes]);
  }
  const cards = cardPieces(first, cardScale, 20, x);
  const notes = problemNotes(others, x, width - x, 20);
  const ruling: Piece[] = [];
  for (let y = 20 + CARD.height * cardScale; y > Math.max(bottomOf(notes), 20) + 12; y -= WRITING_LINE) {
    ruling.push({ top: y - 1, bottom: y, marks: [across(x, width, y)] });
  }
  const beside = others.length > 0 ? 'Other problems, and corrections' : 'Corrections';
  return blockOf([caption('The card as it will read', 0, 8), ...cards, caption(beside, x, 8), ...notes, ...ruling]);
}

/** One sheet's proof from top to bottom, with what differs from `before` marked. */
export function sheetBlocks(sheet: PrintSheet, before: Worksheet, cards: readonly Page[], setting: Setting): Block[] {
  const further = cardPieces(cards.slice(1), Math.min(setting.cardScale, CLOSE.cardScale), CARD_GAP, setting.width);
  const grid = setting.compact ? [] : [blockOf([], 10), ...boxGridBlocks(sheet, before, setting.width)];
  return [
    sheetHead(sheet, before, setting),
    ...lineChanges(sheet.worksheet, before).map((change) => lineBlock(change, sheet.compiled, setting)),
    ...grid,
    cardBlock(sheet, before, cards.slice(0, 1), setting),
    blockOf(further),
  ];
}
