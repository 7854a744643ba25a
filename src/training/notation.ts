import type { DataField } from '../record/record';
import { isBoxesLine } from '../worksheet/boxes/boxesLine';
import { fieldLine } from '../worksheet/line/fieldLine';
import { escapeText } from '../worksheet/line/keyedText';
import { SPELLINGS, type Spelling } from '../worksheet/spellings';
import { newLine, type Line, type Worksheet } from '../worksheet/worksheet';
import { readWork, type Entry } from './work';

export type Notation = 'mnemonic' | 'numeric';

/** CRD stays, as the one way to key a card number as it is printed; so does a line whose tag is unknown. */
export function numericLine({ field, source, lines: [{ line, cell }] }: Entry): Omit<Line, 'id'> {
  return !cell || cell.spelling?.mnemonic.name === 'CRD' ? line : fieldLine('value' in source ? source : field);
}

/** The same record, keyed with numeric tags. */
export function inNumbers(sheet: Worksheet, context?: string): Worksheet {
  const lines = [...readWork(sheet, context).entries.map(numericLine), ...sheet.lines.filter(isBoxesLine)];
  return { ...sheet, lines: lines.map(({ tag, data }) => newLine(tag, data)) };
}

/** The tags that might give this field: those that spell out the most come first, and of them the shortest. */
function spellingsFor({ tag, ind1, ind2 }: DataField): Spelling[] {
  const said = (each: Spelling): number => Number(each.ind1 === ind1) + Number(each.ind2 === ind2);
  return [...SPELLINGS.values()]
    .filter(({ mnemonic }) => mnemonic.tag === tag && !mnemonic.joins && mnemonic.shape !== 'form')
    .sort((a, b) => said(b) - said(a) || a.text.length - b.text.length)
    .filter((each, _index, [best]) => best && said(each) === said(best))
    .slice(0, 4);
}

/** Ways to key the data, the plainest first. */
function dataFor(field: DataField): string[] {
  const values = field.subfields.map(({ value }) => escapeText(value));
  const marks = field.tag === '260' ? [' # '] : field.tag.startsWith('6') ? [' -- ', ' $ '] : [' $ ', ' $$ ', ' # '];
  return [...marks.map((mark) => values.join(mark)), fieldLine(field).data];
}

/** The same record, with a mnemonic for each numeric line that one gives exactly. */
export function inMnemonics(sheet: Worksheet): Worksheet {
  const fieldsOf = (each: Worksheet): string => JSON.stringify(readWork(each).entries.map(({ field }) => field));
  const wanted = fieldsOf(sheet);
  return readWork(sheet).entries.reduce((current, { field, lines: [{ line, cell }] }) => {
    if (cell?.spelling) return current;
    for (const { text } of spellingsFor(field)) {
      for (const data of dataFor(field)) {
        const tried = { ...current, lines: current.lines.map((each) => (each === line ? newLine(text, data) : each)) };
        if (fieldsOf(tried) === wanted) return tried;
      }
    }
    return current;
  }, sheet);
}
