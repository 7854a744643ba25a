import { isDataField, type DataField } from '../../record/record';
import type { Told } from '../boxes/derivedBoxes';
import type { BoxReading } from '../compiled';
import type { ReadLine } from '../line/readLine';
import type { KeyedField } from './keyedField';

/** Boxes 19 and 20 are MARC II indicators, which a tag cell may also give. */
const INDICATOR_BOXES = [
  { id: '19', tags: /^260$/, which: 'ind1' },
  { id: '20', tags: /^1(00|10|11|30)$/, which: 'ind2' },
] as const;

const readAsMarc2 = (read: ReadLine): boolean => read.rules === 'marc2' || read.cell?.spelling !== undefined;

/** What the tag cells say of these boxes. A PUBX with no data counts: the publisher is left out for this reason. */
export function indicatorsTold(lines: readonly ReadLine[]): Told {
  const told: Record<string, string> = {};
  for (const { id, tags, which } of INDICATOR_BOXES) {
    for (const read of lines) {
      const counts = !read.preprinted || read.cell?.spelling?.mnemonic.name === 'PUB';
      const value = counts && read.cell && tags.test(read.cell.tag) && readAsMarc2(read) ? read.cell[which] : undefined;
      if (value !== undefined) told[id] ||= value === '1' ? 'X' : '';
    }
  }
  return told;
}

/** The field with the indicator that its box gives. An indicator typed as a digit yields only to a filled box. */
export function withIndicatorBox(keyed: KeyedField, readings: Readonly<Record<string, BoxReading>>): KeyedField {
  const { field, lines } = keyed;
  const box = INDICATOR_BOXES.find(({ tags }) => tags.test(field.tag));
  const reading = box && readings[box.id];
  if (!box || !reading || !isDataField(field) || !readAsMarc2(lines[0])) return keyed;
  if (reading.derived && lines[0].cell?.[box.which] !== undefined) return keyed;
  const changed: DataField = { ...field, [box.which]: reading.value ? '1' : '0' };
  return { ...keyed, field: changed, inferred: keyed.inferred || (reading.derived && reading.value !== '') };
}
