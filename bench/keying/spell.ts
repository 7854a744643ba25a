// What a practised typist puts on a sheet: the usual mnemonic with plain delimiters, and codes where those misread.
import { mrkLine } from '../../src/io/mrk';
import { controlField, dataFields, type DataField, type MarcRecord } from '../../src/record/record';
import { parseCardNumber, printedCardNumber } from '../../src/rules/numbers/cardNumber';
import { MARC21_POSITIONS } from '../../src/worksheet/boxes/positions';
import { compile } from '../../src/worksheet/compile';
import { escapeText } from '../../src/worksheet/line/keyedText';
import { readLine } from '../../src/worksheet/line/readLine';
import { writeTagCell } from '../../src/worksheet/line/tagCell';
import { MNEMONICS } from '../../src/worksheet/mnemonics';
import { newLine, type Line, type Worksheet } from '../../src/worksheet/worksheet';

const ENDINGS = ['', 'X', 'S', 'F', 'P', 'N', 'SN', 'FN', 'PN', 'NN'];

function sheetOf(lines: readonly Line[]): Worksheet {
  return { rules: 'marc21', lines, boxes: {} };
}

/** Each delimiter is the first that opens the right subfield, as the typist sees it named. */
function dataFor(tag: string, { tag: number, subfields }: DataField): string | undefined {
  let data: string | undefined = '';
  for (const [index, { code, value }] of subfields.entries()) {
    const before: string = data;
    const plain = /^\d/.test(tag) ? [`$${code}`] : [...(number.startsWith('6') ? ['--'] : []), '$', '$$', '#'];
    const wanted = JSON.stringify(subfields.slice(0, index + 1).map((each) => [each.code, each.value]));
    data = [...(index ? [] : ['']), ...plain, `$${code} `, `‡${code}`]
      .flatMap((delimiter) => [value, escapeText(value)].map((text) => before + delimiter + text))
      .find((text) => {
        const { parts } = readLine(newLine(tag, text), 'marc21');
        return JSON.stringify(parts.map((part) => [part.code, part.value])) === wanted;
      });
    if (data === undefined) return undefined;
  }
  return data;
}

function* spellings(field: DataField): Generator<Line> {
  const first = field.subfields[0]?.value ?? '';
  const cardNumber = field.tag === '010' && parseCardNumber(first);
  if (cardNumber) yield newLine('CRD', printedCardNumber(cardNumber));
  const number = field.tag === '830' ? '440' : field.tag;
  const mnemonic = [...MNEMONICS.values()].find(({ tag }) => tag === number)?.name;
  const endings = number === '245' ? ['X', ''] : ENDINGS;
  const tags = [...(mnemonic ? endings.map((ending) => mnemonic + ending) : []), field.tag];
  for (const tag of [...tags, writeTagCell(field.tag, [field.ind1, field.ind2])]) {
    const data = dataFor(tag, field);
    if (data !== undefined) yield newLine(tag, data);
  }
}

function linesFor(target: MarcRecord): Line[] {
  const language = newLine('LAN', controlField(target, '008')?.value.slice(35, 38).trim());
  const fields = dataFields(target, /^/);
  const wanted = fields.map(mrkLine);
  const lines: Line[] = [];
  // A traced series is keyed once, where its statement stands.
  const entries = dataFields(target, '830');
  for (const stated of fields.filter(({ tag }) => tag !== '830')) {
    const entry = stated.tag === '490' && stated.ind1 === '1' ? entries.shift() : undefined;
    const spell = (field: DataField, tries: Iterable<Line>): Line | undefined =>
      [...tries].find((line) => {
        const made = dataFields(compile(sheetOf([...lines, line, language])).record, /^/).map(mrkLine);
        return made.includes(mrkLine(field)) && made.every((each) => wanted.includes(each));
      });
    const once = entry && spell(stated, spellings(entry));
    const apart = (entry ? [stated, entry] : [stated]).flatMap((field) => (once ? [] : spell(field, spellings(field))));
    lines.push(...[once, ...apart].flatMap((line) => line ?? []));
  }
  return [...lines, language];
}

/** The lines, and the boxes in which what is derived from them is not what is wanted. */
export function sheetFor(target: MarcRecord): Worksheet {
  const lines = linesFor(target);
  const fixed = controlField(target, '008')?.value ?? '';
  const boxes: Record<string, string> = {};
  for (const { id, tag, start, length, read } of MARC21_POSITIONS.toSorted((a, b) => Number(a.id) - Number(b.id))) {
    const wanted = fixed.slice(start, start + length);
    const made = controlField(compile({ ...sheetOf(lines), boxes }).record, '008')?.value.slice(start, start + length);
    if (tag === '008' && made !== wanted) boxes[id] = read(wanted).toLowerCase() || '-';
  }
  return { ...sheetOf(lines), boxes };
}
