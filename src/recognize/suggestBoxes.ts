import type { Rules } from '../record/format';
import { dataFields, type DataField, type MarcRecord } from '../record/record';
import { underRules } from '../worksheet/underRules';
import type { Boxes } from '../worksheet/worksheet';
import type { Keyed } from './guess';
import { readBoxes } from './layout/boxes';

const TAGS: readonly (readonly [numeric: RegExp, mnemonic: string])[] = [
  [/^050/, 'CAL'],
  [/^082/, 'DDC'],
  [/^[17]101/, 'MCP'],
  [/^245/, 'TIL'],
  [/^26[04]/, 'IMP'],
  [/^500/, 'GEN'],
  [/^504/, 'BIB'],
  [/^6/, 'SUT'],
];

function asKeyed({ tag, ind1, subfields }: DataField): Keyed[] {
  const mnemonic = TAGS.find(([numeric]) => numeric.test(tag + ind1))?.[1];
  const data = subfields.map(({ value }) => value).join(mnemonic === 'SUT' ? '--' : ' ');
  return mnemonic ? [{ tag: mnemonic, data }] : [];
}

/** What the wording of a sheet's record suggests for boxes that are never derived: "Includes index", "--Fiction". */
export function suggestBoxes(record: MarcRecord, rules: Rules): Boxes {
  const boxes = readBoxes(dataFields(record, /^/).flatMap(asKeyed));
  return underRules({ rules: 'marc2', lines: [], boxes }, rules).boxes;
}
