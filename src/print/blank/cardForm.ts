import { CARD, FIRST_INDENTION, HOLE, SECOND_INDENTION } from '../cards/geometry';
import { mm, moved, type Mark } from '../page';
import { column, marksOf, type Block } from '../proofs/block';
import { across, down, FAINT, QUIET, words } from '../proofs/ink';
import { form, TAG_WIDTH, whole, type Reserved } from './formParts';

const SPACES: readonly Reserved[] = [
  { tag: '', name: 'What the card has no room for', lines: 3, repeats: true },
  { tag: 'SU', name: 'Subjects', lines: 3, like: 'SUT', repeats: true },
  { tag: 'AE', name: 'Added entries', lines: 3, like: 'AEP', repeats: true },
  { tag: 'SA', name: 'Series traced differently', lines: 1, like: 'SAT' },
];

const HELP =
  'Write or type the entry on the card, delimiters and all, with each field’s tag on the rule to its left. ' +
  'Photocopy the sheet at full size and cut at the marks for a temporary card.';

const RULES = Array.from({ length: 8 }, (_, line) => mm(11 + line * 7));
const SURROUND = 22;

function cutMarks(): Mark[] {
  const { width, height } = CARD;
  return [
    ...[0, width].flatMap((x) => [down(x, -11, -3, 0), down(x, height + 3, height + 11, 0)]),
    ...[0, height].flatMap((y) => [across(-11, -3, y, 0), across(width + 3, width + 11, y, 0)]),
  ];
}

/** A ruled card at true size, with the two indentions and the place of the rod's hole. */
function card(): Mark[] {
  const { width, height } = CARD;
  const { x, y, radius } = HOLE;
  const hole = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, radius };
  return [
    { kind: 'box', x: 0, y: 0, width, height, stroke: QUIET },
    { kind: 'box', ...hole, stroke: FAINT },
    ...cutMarks(),
    ...RULES.map((y) => across(0, width, y)),
    ...[FIRST_INDENTION, SECOND_INDENTION].map((x) => down(x, 0, RULES.at(-1) ?? 0)),
    words('Call number', 4, 9, 6.5, 'regular', QUIET),
    words('Main entry, then title, imprint, collation and notes', SECOND_INDENTION + 4, 9, 6.5, 'regular', QUIET),
    words('Temporary card', 4, height - 6, 6.5, 'italic', QUIET),
  ];
}

function cardBlock(width: number): Block {
  const x = TAG_WIDTH - 24;
  const helpX = x + CARD.width + 16;
  const help = column([{ text: HELP, face: 'italic', gray: QUIET }], {
    x: helpX,
    width: width - helpX,
    size: 7.5,
    leading: 10,
    top: 8,
  });
  const tags = [words('Tags', 0, 9, 6.5, 'regular', QUIET), ...RULES.map((y) => across(0, x - 12, y))];
  return whole(CARD.height + 2 * SURROUND, moved([...tags, ...moved(card(), x, 0), ...marksOf(help)], 0, SURROUND));
}

/** The sheet whose description is written on a card that can be cut out and filed until the real ones come. */
export function cardForm(width: number, height: number): Block[] {
  return form([cardBlock(width)], SPACES, width, height);
}
