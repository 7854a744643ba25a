import type { Slot } from '../compiled';
import type { Mnemonic } from '../mnemonics';
import { isHeading } from './headingCoder';
import { announcedBy } from './isbdMarks';
import type { ReadLine } from './readLine';
import { SHAPES } from './shapes';

type Next = readonly [code: string | undefined, keys: string];

function inHeading({ tag, shape }: Mnemonic, last: string): Next {
  if (/^[48]/.test(tag)) return [last === 'v' ? undefined : last === 't' ? 'v' : 't', '#'];
  if (shape === 'personal' && 'abcq'.includes(last)) return ['d', '$'];
  if (shape === 'meeting' && 'abc'.includes(last)) return ['bcd'['abc'.indexOf(last)], '$'];
  if (tag.startsWith('6')) return ['x', '--'];
  if (shape === 'personal') return [last === 'd' ? 'e' : undefined, '$'];
  return ['ab'.includes(last) ? SHAPES[shape].slots[1] : undefined, '$'];
}

function next({ cell, rule, parts, rules }: ReadLine, last: string): Next {
  const mnemonic = cell?.spelling?.mnemonic;
  if (!mnemonic) {
    const codes = Object.entries(rule?.subfields ?? {}).flatMap(([code, { obsolete }]) => (obsolete ? [] : code));
    const code = codes.slice(codes.indexOf(last) + 1).find((each) => each >= 'a');
    return [code, `‡${code}`];
  }
  if (isHeading(mnemonic.shape)) return inHeading(mnemonic, last);
  const announced = announcedBy(parts.at(-1), mnemonic.shape, rules);
  if (announced) return [announced, '$'];
  const { slots, hash } = SHAPES[mnemonic.shape];
  const code = slots.includes(last) ? slots[slots.indexOf(last) + 1] : undefined;
  return [mnemonic.shape === 'collation' && code === 'd' ? undefined : code, hash ? '#' : '$'];
}

/** What usually follows the last element of a line. */
export function nextSlot(read: ReadLine): Slot | undefined {
  const last = read.parts.at(-1);
  if (!last?.value) return undefined;
  const [code, keys] = next(read, last.code);
  const name = code && read.rule?.subfields[code]?.name;
  return code && name ? { code, keys, name: keys === '--' ? 'subdivision' : name } : undefined;
}
