import { MNEMONICS } from '../../worksheet/mnemonics';
import type { Mark } from '../page';
import { blockOf, heightOf, type Block } from '../proofs/block';
import { BOX_ROWS, boxLabel, gridRow } from '../proofs/boxGrid';
import { across, blanksToFill, down, flushRight, QUIET, words } from '../proofs/ink';
import { patternOf } from './patterns';

export const TAG_WIDTH = 92;

/** A space kept for one kind of field. */
export interface Reserved {
  /** The letters that every tag of the kind begins with. */
  readonly tag: string;
  readonly name: string;
  readonly lines: number;
  /** The mnemonic whose pattern is given as a reminder. */
  readonly like?: string;
  /** True when each line is a field of its own, and so has its own tag. */
  readonly repeats?: boolean;
}

export function whole(height: number, marks: readonly Mark[]): Block {
  return blockOf([{ top: 0, bottom: height, marks }]);
}

function formHead(width: number): Block {
  const blanks = blanksToFill(['Batch', 'Sheet', 'Tagged by', 'Date'], width, 14, 44);
  return whole(26, [words('MARC worksheet', 0, 14, 15, 'bold'), ...blanks]);
}

/** The preprinted letters, and a rule for those that the cataloger adds. */
function tagToFinish(tag: string, y: number): Mark[] {
  return [...(tag ? [words(tag, 5, y, 10, 'bold')] : []), across(tag ? 32 : 5, TAG_WIDTH - 8, y + 1)];
}

function reservedBlock({ tag, name, lines, like, repeats }: Reserved, width: number, pitch: number): Block {
  const height = lines * pitch;
  const mnemonic = MNEMONICS.get(like ?? tag);
  const pattern = mnemonic ? patternOf(mnemonic) : '';
  const ruling = Array.from({ length: lines }, (_, line) => [
    ...(line === 0 || repeats ? tagToFinish(tag, (line + 1) * pitch - 8) : []),
    ...(line > 0 ? [across(TAG_WIDTH, width, line * pitch)] : []),
  ]);
  return whole(height, [
    words(name, TAG_WIDTH + 4, 7.5, 6.5, 'regular', QUIET),
    ...(pattern ? [flushRight(words(pattern, width - 4, 7.5, 6.5, 'italic', QUIET))] : []),
    ...ruling.flat(),
    ...[0, TAG_WIDTH, width].map((x) => down(x, 0, height, QUIET)),
    ...[0, height].map((y) => across(0, width, y, QUIET)),
  ]);
}

function emptyRow(labels: readonly string[], width: number): Block {
  const cells = labels.map((label) => ({ label, value: [] }));
  return gridRow(cells, width, 16);
}

/** A row of short fields, each under its mnemonic. */
function numbersRow(tags: readonly string[], width: number): Block {
  const labels = tags.map((tag) => {
    const { meaning = '', yes } = MNEMONICS.get(tag) ?? {};
    return `${tag}  ${meaning}${yes ? ` (${tag}X if ${yes.meaning})` : ''}`;
  });
  return emptyRow(labels, width);
}

function boxesToFill(width: number): Block[] {
  const help = 'Boxes. Write X for yes and - for no. A box left empty is worked out from the lines where they tell.';
  const rows = BOX_ROWS.map((ids) => emptyRow(ids.map(boxLabel), width));
  return [whole(18, [words(help, 0, 14, 7, 'italic', QUIET)]), ...rows];
}

/** A whole form: the numbers, its own `opening`, the reserved spaces ruled to fill the page, and the boxes. */
export function form(opening: readonly Block[], spaces: readonly Reserved[], width: number, height: number): Block[] {
  const above = [formHead(width), numbersRow(['CRD', 'CAL', 'DDC'], width), ...opening];
  const below = [numbersRow(['SBN', 'PRI', 'LAN'], width), ...boxesToFill(width)];
  const pitch = (height - heightOf([...above, ...below])) / spaces.reduce((sum, { lines }) => sum + lines, 0);
  return [...above, ...spaces.map((space) => reservedBlock(space, width, pitch)), ...below];
}
