import type { ShapeName } from '../mnemonics';
import type { Dividers } from './pieces';

export interface Shape extends Omit<Dividers, 'dash'> {
  /** The codes of the Report's pattern, slot by slot. */
  readonly slots: string;
  /** The code of any slot past the last, where the pattern repeats. */
  readonly then?: string;
}

const dollar = { dollar: true, hash: false, money: false };
const both = { dollar: true, hash: true, money: false };

export const SHAPES: Readonly<Record<ShapeName, Shape>> = {
  personal: { ...both, slots: 'acde' },
  corporate: { ...both, slots: 'ab', then: 'b' },
  form: { ...both, slots: 'ak' },
  meeting: { ...both, slots: 'abcd' },
  uniform: { ...both, money: true, slots: 'at' },
  topic: { ...both, slots: 'a' },
  title: { ...dollar, money: true, slots: 'abc' },
  oneTitle: { ...dollar, money: true, slots: 'a' },
  edition: { ...dollar, slots: 'ab' },
  imprint: { ...both, slots: 'abc', then: 'c' },
  imprintPart: { ...dollar, slots: '' },
  collation: { ...dollar, slots: 'abcd' },
  series: { ...both, slots: 'av' },
  note: { dollar: false, hash: false, money: false, slots: 'a' },
  callNumber: { ...dollar, slots: 'ab', then: 'a' },
  copy: { ...dollar, slots: 'abc' },
  numbers: { ...dollar, slots: 'a', then: 'a' },
  languages: { ...dollar, slots: 'ab' },
};
