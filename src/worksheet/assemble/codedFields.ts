import { catalogingForm } from '../../crosswalk/punctuation';
import { catalogingSource } from '../../crosswalk/toMarc21/fixedFields';
import type { Rules } from '../../record/format';
import type { Problem } from '../../record/problem';
import { controlField, isDataField, withPositions, type Field } from '../../record/record';
import { materialOf } from '../../rules/marc21/positions';
import { withBoxes } from '../boxes/fixedFields';
import { Overlay } from '../boxes/overlay';
import { positionBoxes } from '../boxes/positionBoxes';
import { BOOK_BOXES, LANGUAGE_POSITION, type BoxPosition } from '../boxes/positions';
import type { BoxReading } from '../compiled';

interface Setting {
  readonly rules: Rules;
  /** The keyed leader, if there is one. */
  readonly leader?: string;
  /** The language that a line gives for the 008. */
  readonly language?: string;
  /** Whether an 008 is made when none was keyed. */
  readonly needsFixed: boolean;
  /** The numbered boxes to write. */
  readonly numbered: readonly BoxPosition[];
  readonly typed: ReadonlyMap<string, string>;
  readonly boxes: Readonly<Record<string, BoxReading>>;
}

interface Coded {
  readonly leader: string;
  readonly fields: Field[];
  /** Each keyed field that a box changed, with what it became. */
  readonly rewritten: ReadonlyMap<Field, Field>;
  /** The boxes that stand for positions, those that have the last word first. */
  readonly positions: readonly BoxPosition[];
}

/** A MARC 21 record keyed from a card is full, but made without the book in hand. */
function newLeader(rules: Rules, fields: readonly Field[]): string {
  return `00000nam a2200000${rules === 'marc2' ? '  ' : `1${catalogingForm(fields)}`} 4500`;
}

function newFixedField(rules: Rules, isBook: boolean, fields: readonly Field[]): string {
  if (rules === 'marc2') return ' '.repeat(40);
  return withPositions(' '.repeat(39) + catalogingSource(fields), 18, isBook ? '' : '|'.repeat(17));
}

function notForThisMaterial({ id }: BoxPosition): Problem {
  return {
    rule: 'box-for-books',
    severity: 'warning',
    message: `Box ${id} is for books, so it is not in this record. Use the boxes under "More codes".`,
    tag: '008',
    place: { box: id },
    fix: { label: 'Empty the box', edits: [{ kind: 'box', box: id, value: '' }] },
  };
}

/** Writes the boxes into the leader, the 008, and under MARC 21 any 006 or 007. */
export function withCodedFields(keyed: readonly Field[], setting: Setting, problems: Problem[]): Coded {
  const { rules, language, typed, boxes } = setting;
  const overlay = new Overlay(typed, problems);
  const boxedLeader = withBoxes(setting.leader ?? newLeader(rules, keyed), 'LDR', setting.numbered, boxes);
  const leader = overlay.over('LDR', boxedLeader, boxedLeader);
  const isBook = rules === 'marc2' || materialOf(leader) === 'books';
  const numbered = setting.numbered.filter(({ id }) => isBook || !BOOK_BOXES.has(id));
  problems.push(
    ...setting.numbered.filter((box) => typed.has(box.id) && !numbered.includes(box)).map(notForThisMaterial),
  );

  const fields = [...keyed];
  const rewritten = new Map<Field, Field>();
  const put = (tag: string, value: string, old?: Field): void => {
    const field = { tag, value };
    if (!old) fields.splice(fields.findLastIndex((each) => each.tag < tag) + 1, 0, field);
    else rewritten.set(old, (fields[fields.indexOf(old)] = field));
  };

  const fixed = controlField({ leader, fields }, '008');
  if (fixed || setting.needsFixed) {
    const boxed = withBoxes(fixed?.value ?? newFixedField(rules, isBook, keyed), '008', numbered, boxes);
    put(
      '008',
      overlay.over('008', language ? withPositions(boxed, LANGUAGE_POSITION, language) : boxed, leader),
      fixed,
    );
  }
  for (const tag of typed.size > 0 ? (['006', '007'] as const) : []) {
    const own = keyed.flatMap((field) => (field.tag === tag && !isDataField(field) ? field : []));
    for (const [index, field] of (own.length > 0 ? own : [undefined]).entries()) {
      const value = overlay.over(tag, field?.value ?? '', leader, index + 1);
      if (value.trim()) put(tag, value, field);
    }
  }
  overlay.finish();

  // Where no line was keyed, a problem in any other position is shown in its box. The language has its own line.
  const unkeyed = [...(setting.leader === undefined ? ['LDR' as const] : []), ...(fixed ? [] : ['008' as const])];
  const others = (rules === 'marc2' ? [] : unkeyed)
    .flatMap((tag) => positionBoxes(tag, '', leader))
    .filter(({ id }) => id !== '008/35');
  return { leader, fields, rewritten, positions: [...overlay.written, ...numbered, ...others] };
}
