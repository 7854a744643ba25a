import type { Clues, Guess } from '../../recognize/guess';
import { escapeText } from '../../worksheet/line/keyedText';
import { newLine, type Line, type Worksheet } from '../../worksheet/worksheet';
import { repaired } from '../iso2709/damage';
import type { Notice } from '../readItem';
import { cardNumberLine, keptLine, languageLine, marc1Boxes } from './fixedFields';
import { asPrinted } from './headings';
import { KEYINGS } from './lines';
import type { Marc1Field, Marc1Record } from './record';

function linesOf({ lines, doubt, others = [] }: Guess): Line[] {
  return lines.map(({ tag, data }, index) => ({
    ...newLine(tag, data),
    ...(doubt && index === 0 && { doubt: { why: doubt, others, span: lines.length } }),
  }));
}

function unknownField({ tag, kind, data }: Marc1Field, notices: Notice[]): Guess {
  notices.push(repaired('marc1-tag', '999', `MARC I has no tag ${tag}. Its data is kept in a local field, 999.`));
  return { lines: [{ tag: '999', data: `${escapeText(data)} ‡b MARC I tag ${escapeText(tag + kind)}` }] };
}

/** A MARC I record as it would be keyed today, in the order of a card. What had to be guessed is marked as doubtful. */
export function marc1Sheet(record: Marc1Record, notices: Notice[]): Worksheet {
  const fields = record.fields.filter(({ data }) => data);
  const mainEntry = fields.find(({ tag }) => tag === '10');
  const clues: Clues = {
    isbd: false,
    mainEntry: mainEntry && asPrinted(mainEntry.data),
    text: fields.map(({ tag, data }) => (tag < '70' && tag > '10' ? data : '')).join('\n'),
  };
  const guesses = fields
    .toSorted((a, b) => Number(a.tag.charAt(0)) - Number(b.tag.charAt(0)))
    .map((field) => KEYINGS[field.tag]?.(field, record, clues) ?? unknownField(field, notices));
  const last = [languageLine(record, notices), keptLine(record)];
  const lines = [{ lines: [cardNumberLine(record)] }, ...guesses, { lines: last }].flatMap(linesOf);
  return { rules: 'marc2', lines, boxes: marc1Boxes(record) };
}
