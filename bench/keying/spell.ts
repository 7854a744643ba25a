// What a practised typist puts on a sheet: the usual mnemonic with plain delimiters, and codes where those misread.
import { mrkLine } from '../../src/io/mrk';
import { suggestBoxes } from '../../src/recognize/suggestBoxes';
import { controlField, dataFields, type DataField, type MarcRecord, type Subfield } from '../../src/record/record';
import { parseCardNumber, printedCardNumber } from '../../src/rules/numbers/cardNumber';
import { MARC21_POSITIONS } from '../../src/worksheet/boxes/positions';
import { compile } from '../../src/worksheet/compile';
import { escapeText } from '../../src/worksheet/line/keyedText';
import { readLine } from '../../src/worksheet/line/readLine';
import { writeTagCell } from '../../src/worksheet/line/tagCell';
import { MNEMONICS } from '../../src/worksheet/mnemonics';
import { newLine, type Boxes, type Line, type Worksheet } from '../../src/worksheet/worksheet';

const ENDINGS = ['', 'X', 'S', 'F', 'P', 'N', 'SN', 'FN', 'PN', 'NN'];

function sheetOf(lines: readonly Line[]): Worksheet {
  return { rules: 'marc21', lines, boxes: {} };
}

function gives(tag: string, data: string, subfields: readonly Subfield[]): boolean {
  const { parts } = readLine(newLine(tag, data), 'marc21');
  const agrees = ({ code, value }: Subfield, at: number): boolean =>
    code === parts[at]?.code && value === parts[at].value;
  return parts.length === subfields.length && subfields.every(agrees);
}

/** Plain delimiters if they will do. Otherwise each is the first that opens the right subfield. */
function dataFor(tag: string, { tag: number, subfields }: DataField): string | undefined {
  const simply = subfields.map(({ value }) => value).join(number.startsWith('6') ? '--' : '$');
  if (gives(tag, simply, subfields)) return simply;
  let data: string | undefined = '';
  for (const [index, { code, value }] of subfields.entries()) {
    const before: string = data;
    const plain = /^\d/.test(tag) ? [`$${code}`] : [...(number.startsWith('6') ? ['--'] : []), '$', '$$', '#'];
    data = [...(index ? [] : ['']), ...plain, `$${code} `, `‡${code}`]
      .flatMap((delimiter) => [value, escapeText(value)].map((text) => before + delimiter + text))
      .find((text) => gives(tag, text, subfields.slice(0, index + 1)));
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

export interface Keying {
  readonly sheet: Worksheet;
  /** What Alt+B puts in the boxes, on a card where the typist presses it. */
  readonly filled: Boxes;
}

/** The typist presses Alt+B on seeing a bibliography or an index, then corrects any box that is not as wanted. */
export function keyingFor(target: MarcRecord): Keying {
  const lines = linesFor(target);
  const prompted = lines.some(({ tag, data }) => tag === 'BIB' || (tag === 'GEN' && /\bindex/.test(data)));
  const filled = prompted ? suggestBoxes(compile(sheetOf(lines)).record, 'marc21') : {};
  const fixed = controlField(target, '008')?.value ?? '';
  const boxes = { ...filled };
  for (const { id, tag, start, length, read } of MARC21_POSITIONS) {
    const wanted = fixed.slice(start, start + length);
    const made = controlField(compile({ ...sheetOf(lines), boxes }).record, '008')?.value.slice(start, start + length);
    if (tag === '008' && made !== wanted) boxes[id] = read(wanted).toLowerCase() || '-';
  }
  return { sheet: { ...sheetOf(lines), boxes }, filled };
}
