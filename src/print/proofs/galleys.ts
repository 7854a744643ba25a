import { CARD } from '../cards/geometry';
import { unitCards } from '../cards/unitCard';
import { moved, type Mark } from '../page';
import { keyedLines, type PrintSheet } from '../printSheet';
import { heightOf, marksOf, split, type Block, type Piece } from './block';
import { CLOSE, COMPACT, OPEN, type Spacing } from './setting';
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
  /** Remembers what suited each sheet, for the next time through. */
  readonly spacings: WeakMap<PrintSheet, Spacing>;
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
function setSheet(sheet: PrintSheet, { width, height, compact, markChanges, spacings }: Options): SetSheet {
  const before = (markChanges && sheet.proofedAs) || sheet.worksheet;
  const cards = unitCards(sheet.compiled.record);
  const set = (spacing: Spacing): SetSheet => {
    spacings.set(sheet, spacing);
    const setting = { ...spacing, width };
    const blocks = sheetBlocks(sheet, before, cards, setting);
    return { blocks, continued: () => sheetHead(sheet, before, setting, true) };
  };
  const settled = compact ? COMPACT : spacings.get(sheet);
  if (settled) return set(settled);
  const lines = keyedLines(sheet.worksheet).length;
  for (const spacing of [OPEN, CLOSE, COMPACT]) {
    const least = lines * (spacing.leading + 2 * spacing.padding) + CARD.height * spacing.cardScale;
    const trial = least <= height && set(spacing);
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
