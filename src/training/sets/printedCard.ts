import { cardFoot } from '../../print/cardNumbers';
import type { Rules } from '../../record/format';
import { dataFields, type DataField, type MarcRecord } from '../../record/record';
import { parseCardNumber } from '../../rules/numbers/cardNumber';
import { fieldLine } from '../../worksheet/line/fieldLine';
import { writeWorksheetText } from '../../worksheet/text';
import { newLine, type Boxes } from '../../worksheet/worksheet';
import { printsAlike, replacing } from '../onCard';

/** As much of a record as its card prints. */
export interface PrintedCard {
  readonly rules: Rules;
  readonly record: MarcRecord;
  readonly fields: readonly DataField[];
  /** An LC card number, or empty. */
  readonly cardNumber: string;
}

function withoutUnprinted(record: MarcRecord, field: DataField): MarcRecord {
  if (printsAlike(record, field)) return replacing(record, field);
  let [current, kept] = [record, field];
  for (const subfield of field.subfields.toReversed()) {
    const fewer = { ...kept, subfields: kept.subfields.filter((each) => each !== subfield) };
    if (printsAlike(current, kept, fewer)) [current, kept] = [replacing(current, kept, fewer), fewer];
  }
  return current;
}

/** Asks the card itself: whatever can go without changing it goes, from the end, so the first of two twins stays. */
export function printedCard(whole: MarcRecord, rules: Rules): PrintedCard {
  const keyable = /^(?!00|010)\d{3}$/;
  const record = dataFields(whole, keyable).reduceRight(withoutUnprinted, whole);
  const { cardNumber } = cardFoot(record);
  return {
    rules,
    record,
    fields: dataFields(record, keyable),
    cardNumber: parseCardNumber(cardNumber) ? cardNumber : '',
  };
}

/** The card as worksheet text, with numeric tags. */
export function cardSheetText({ rules, fields, cardNumber }: PrintedCard, boxes: Boxes = {}): string {
  const lines = [...(cardNumber ? [{ tag: 'CRD', data: cardNumber }] : []), ...fields.map(fieldLine)];
  return writeWorksheetText([{ rules, boxes, lines: lines.map(({ tag, data }) => newLine(tag, data)) }]);
}
