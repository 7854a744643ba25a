import type { Problem } from '../../record/problem';
import { withPositions } from '../../record/record';
import { positionsOf } from '../../rules/marc21/positions';
import { POSITION_ID, positionBoxes, type PositionBox } from './positionBoxes';
import { codesOf } from './typedBoxes';

/** Lays the filled position boxes over a MARC 21 record's leader and fixed fields. */
export class Overlay {
  /** The boxes that were written. */
  readonly written: PositionBox[] = [];
  private readonly waiting: Map<string, string>;
  private readonly problems: Problem[];

  constructor(typed: ReadonlyMap<string, string>, problems: Problem[]) {
    this.waiting = new Map([...typed].filter(([id]) => POSITION_ID.test(id)));
    this.problems = problems;
  }

  over(tag: PositionBox['tag'], value: string, leader: string, nth = 1): string {
    if (this.waiting.size === 0) return value;
    const writeAll = (text: string): string =>
      positionBoxes(tag, text, leader, nth).reduce((result, box) => this.write(box, result), text);
    const first = writeAll(value);
    if (tag === 'LDR' || tag === '008' || first.charAt(0) === value.charAt(0)) return first;
    // The first character of an 006 or 007 says what the rest are. Those that it adds start as "not coded".
    const uncoded = positionsOf(tag, first, leader).map(({ name, length }) =>
      (name === 'Undefined' ? ' ' : '|').repeat(length),
    );
    return writeAll(first + uncoded.join('').slice(first.length));
  }

  /** Reports the boxes that the record turned out to have no position for. */
  finish(): void {
    for (const [box, text] of this.waiting) {
      this.problems.push({
        rule: 'unknown-box',
        severity: 'error',
        message: `This type of material has no box ${box}, so "${text}" is not in the record.`,
        tag: box.slice(0, 3),
        fix: { label: 'Remove it', edits: [{ kind: 'box', box, value: '' }] },
      });
    }
  }

  private write(box: PositionBox, text: string): string {
    const { id, tag, start, length } = box;
    const typed = this.waiting.get(id);
    if (typed === undefined) return text;
    this.waiting.delete(id);
    const value = codesOf(box, typed, 'marc21');
    // A digit for the government code is how a MARC II record is told.
    if (value === undefined || (id === '008/28' && /\d/.test(value))) {
      const takes = box.choices
        ? `${box.kind === 'codes' ? `up to ${length} codes` : 'one code'} from its list.`
        : box.help.toLowerCase();
      const message = `"${typed}" is not in the record: box ${id} (${box.label.toLowerCase()}) takes ${takes}`;
      this.problems.push({ rule: 'box-value', severity: 'error', message, tag, place: { box: id } });
      return text;
    }
    this.written.push(box);
    return withPositions(text, start, box.write(value, '', {}).padEnd(length));
  }
}
