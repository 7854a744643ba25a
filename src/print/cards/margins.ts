import type { CardText } from '../cardText';
import { mm, type Face, type Mark } from '../page';
import { GAP, runOn } from '../printedField';
import { breakLines, lineMarks } from '../type/flow';
import { textWidth } from '../type/measure';
import { untied } from './dealRows';
import { ENTRY_BASELINE, FIRST_INDENTION, HOLE, LAST_BASELINE, LEADING, LEFT, RIGHT } from './geometry';
import { fittingSize, stackMarks } from './stack';

const FOOT_SIZE = 8;
const FOOT_BASELINES = [mm(67), mm(70.6)] as const;
const FOOT_WIDTH = HOLE.x - HOLE.radius - mm(2.5) - LEFT;
const SMALLEST = 6;

/** What stands around the entry. */
export interface Margins {
  readonly callNumber: readonly Mark[];
  readonly foot: readonly Mark[];
  /** Numbers too long for their place, to be printed with the notes. */
  readonly overflow: string;
}

function flushRight(text: string, y: number, face: Face): Mark {
  return { kind: 'text', x: RIGHT - textWidth(text, face, FOOT_SIZE), y, text, face, size: FOOT_SIZE };
}

/** The call number at the side; class numbers left of the hole, and the card number right of it. */
export function marginsOf({ callNumber, foot }: CardText): Margins {
  const room = { width: FIRST_INDENTION - LEFT - mm(1.5), height: LAST_BASELINE - ENTRY_BASELINE };
  const size = Math.min(9.5, fittingSize(callNumber, 'regular', room));
  const classes = runOn([foot.lcCallNumber, foot.dewey, ...foot.others], GAP);
  const whole = (text: string): string => text.replaceAll(' ', '\u00a0');
  const unbroken = runOn([foot.lcCallNumber, foot.dewey, ...foot.others].map(whole), GAP);
  const lines = classes ? breakLines([{ text: unbroken }], { size: FOOT_SIZE, width: () => FOOT_WIDTH }) : [];
  const fits = {
    side: size >= SMALLEST,
    left: lines.length <= FOOT_BASELINES.length,
    right: textWidth(foot.cardNumber, 'regular', FOOT_SIZE) <= FOOT_WIDTH,
  };
  const baselines = FOOT_BASELINES.slice(-lines.length);
  return {
    callNumber: fits.side ? stackMarks(callNumber, { x: LEFT, y: ENTRY_BASELINE, face: 'regular', size }) : [],
    foot: [
      ...(fits.left ? lines.flatMap((line, index) => untied(lineMarks(line, LEFT, baselines[index] ?? 0))) : []),
      ...(fits.right && foot.cardNumber ? [flushRight(foot.cardNumber, FOOT_BASELINES[1], 'regular')] : []),
    ],
    overflow: runOn(
      [
        fits.side ? '' : `Call number: ${callNumber.join(' ')}`,
        fits.left ? '' : classes,
        fits.right ? '' : foot.cardNumber,
      ],
      GAP,
    ),
  };
}

/** A direction to the reader, right of the hole. */
export function footNotice(text: string): Mark {
  return flushRight(text, FOOT_BASELINES[0], 'italic');
}

/** What kind of card this is, in the top right corner. */
export function cornerNotice(text: string): Mark {
  return flushRight(text, mm(6.5), 'italic');
}

/** Heads a continuation card with enough of the entry to file it by, and its number. */
export function runningHead({ paragraphs, briefTitle }: CardText, number: number): Mark[] {
  const size = 8.5;
  const heading = paragraphs.find(({ kind }) => kind === 'heading')?.text ?? '';
  const count = `(Card ${number})`;
  const width = RIGHT - FIRST_INDENTION - textWidth(`…  ${count}`, 'italic', size);
  const names = [
    { text: heading, face: 'bold' as const },
    { text: briefTitle, face: 'regular' as const },
  ].filter(({ text }) => text !== '');
  const y = ENTRY_BASELINE - size * LEADING - 4;
  const marks = names.flatMap((run, index): Mark[] => {
    const [first, more] = breakLines([run], { size, width: () => width });
    const baseline = y - (names.length - 1 - index) * size * LEADING;
    if (!first) return [];
    const dots: Mark = { kind: 'text', x: FIRST_INDENTION + first.width, y: baseline, text: '…', face: run.face, size };
    return [...lineMarks(first, FIRST_INDENTION, baseline), ...(more ? [dots] : [])];
  });
  return [...marks, flushRight(count, y, 'italic')];
}
