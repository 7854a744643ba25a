import { unitCards } from '../cards/unitCard';
import { moved, type Mark } from '../page';
import { keyedLines, type PrintSheet } from '../printSheet';
import { textWidth } from '../type/measure';
import { heightOf, marksOf, split, type Block, type Piece } from './block';
import { CLOSE, COMPACT, leastHeight, OPEN, type Spacing } from './setting';
import { sheetBlocks } from './sheetBlocks';
import { sheetHead } from './sheetHead';

/** The body of one page, before it has a number. */
export interface Galley {
  readonly sheets: [PrintSheet, ...PrintSheet[]];
  readonly placed: { readonly y: number; readonly pieces: readonly Piece[] }[];
}

interface Options {
  readonly width: number;
  readonly height: number;
  readonly compact: boolean;
  readonly markChanges: boolean;
}

interface SetSheet {
  readonly blocks: Block[];
  /** The heading of each further page. */
  readonly continued: () => Block;
}

/** A block up to this tall goes to the next page whole. It is more than a card, so a taller one always parts. */
const KEPT_WHOLE = 220;

/** A compact run leaves no more than this empty in order to keep a sheet on one page. */
const MOST_WASTED = 0.4;

const BETWEEN_SHEETS = 14;

/** Sets a sheet in the most open spacing that keeps it to one page, or closely if none does. */
function setSheet(sheet: PrintSheet, { width, height, compact, markChanges }: Options): SetSheet {
  const before = (markChanges && sheet.proofedAs) || sheet.worksheet;
  const cards = unitCards(sheet.compiled.record);
  const set = (spacing: Spacing): SetSheet => {
    const setting = { ...spacing, width };
    const blocks = sheetBlocks(sheet, before, cards, setting);
    return { blocks, continued: () => sheetHead(sheet, before, setting, true) };
  };
  if (compact) return set(COMPACT);
  const lengths = keyedLines(sheet.worksheet).map(({ data }) => textWidth(data, 'regular', 1));
  for (const spacing of [OPEN, CLOSE, COMPACT]) {
    const trial = leastHeight(lengths, cards.length, { ...spacing, width }) <= height && set(spacing);
    if (trial && heightOf(trial.blocks) <= height) return trial;
  }
  return set(CLOSE);
}

export function galleyMarks({ placed }: Galley, x: number, top: number): Mark[] {
  return placed.flatMap(({ y, pieces }) => moved(marksOf(pieces), x, top + y));
}

/** Breaks the sheets' proofs into pages, holding one at a time. */
export function* galleys(sheets: Iterable<PrintSheet>, options: Options): Generator<Galley> {
  const { height, compact } = options;
  let galley: Galley | undefined;
  let y = 0;
  for (const sheet of sheets) {
    const { blocks, continued } = setSheet(sheet, options);
    y += BETWEEN_SHEETS;
    const follows = compact && (y + heightOf(blocks) <= height || height - y > height * MOST_WASTED);
    if (galley && follows) galley.sheets.push(sheet);
    else {
      if (galley) yield galley;
      [galley, y] = [{ sheets: [sheet], placed: [] }, 0];
    }
    for (let block of blocks) {
      while (block.pieces.length > 0) {
        const [fitting, rest] = split(block, height - y);
        const movesWhole = rest && block.height <= KEPT_WHOLE;
        if (!movesWhole) galley.placed.push({ y, pieces: fitting });
        if (!rest) break;
        yield galley;
        const head = continued();
        [galley, y] = [{ sheets: [sheet], placed: [{ y: 0, pieces: head.pieces }] }, head.height + 3];
        if (!movesWhole) block = rest;
      }
      y += block.height;
    }
  }
  if (galley) yield galley;
}
