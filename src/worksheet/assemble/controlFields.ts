import type { Problem } from '../../record/problem';
import type { ControlField } from '../../record/record';
import { parseCardNumber, toControlNumber } from '../../rules/numbers/cardNumber';
import { POSITIONAL } from '../line/fieldLine';
import type { ReadLine } from '../line/readLine';
import { dataPlace } from '../problems/places';

const LENGTHS: Readonly<Record<string, number>> = { LDR: 24, '006': 18, '008': 40 };

/** A control field as keyed. A typist may write its blanks as they are usually printed, and leave off the last ones. */
export function keyedControlField(tag: string, read: ReadLine, imported: boolean): ControlField {
  const { text } = read.keyed;
  if (imported || !POSITIONAL.test(tag)) return { tag, value: text };
  return { tag, value: text.replace(/[#\\_^ƀ]/g, ' ').padEnd(LENGTHS[tag] ?? 0) };
}

/** The control number that a CRD line gives. */
export function cardNumberField(read: ReadLine, supplement: string, problems: Problem[]): ControlField {
  const typed = read.keyed.text.trim();
  const number = parseCardNumber(typed);
  if (number) return { tag: '001', value: toControlNumber({ ...number, supplement: supplement || number.supplement }) };
  problems.push({
    rule: 'card-number',
    severity: 'error',
    message: `"${typed}" is not an LC card number. One has a year, a hyphen and up to six digits, as in 64-8616 or agr 25-1034. For a number of your own, tag the line 001.`,
    tag: '001',
    place: dataPlace(read, 0, read.keyed.text.length),
  });
  return { tag: '001', value: typed };
}

/** The control number of a sheet with no card number: the batch's own, in the same twelve characters. */
export function localNumberField(localNumber: number, supplement: string): ControlField {
  return { tag: '001', value: `mws${String(localNumber).padStart(8, '0')}${supplement || ' '}` };
}
