import Papa from 'papaparse';
import { controlField, dataFields, fieldText, mainEntry, type DataField, type MarcRecord } from '../record/record';
import { textWriter, type Writer } from './writer';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Each such field's text, without the mark that led on to a subfield that is not shown. */
function texts(record: MarcRecord, tags: string | RegExp, codes = LETTERS): string[] {
  return dataFields(record, tags)
    .map((field) => fieldText(field, codes).replace(/ [/:;=] ?$/, ''))
    .filter(Boolean);
}

function all(tags: string | RegExp, codes?: string): (record: MarcRecord) => string {
  return (record) => texts(record, tags, codes).join(' | ');
}

function subject({ subfields }: DataField): string {
  return subfields
    .filter(({ code }) => LETTERS.includes(code))
    .map(({ code, value }, index) => (index === 0 ? '' : 'vxyz'.includes(code) ? '--' : ' ') + value)
    .join('');
}

function callNumber(record: MarcRecord): string {
  const local = [...texts(record, '852', 'khim'), ...texts(record, /^09[029]$/, 'abef')];
  return local[0] ?? texts(record, '050', 'ab')[0] ?? texts(record, '082', 'ab')[0] ?? '';
}

const COLUMNS: Readonly<Record<string, (record: MarcRecord) => string>> = {
  'Control number': (record) => controlField(record, '001')?.value.trim() ?? '',
  'Main entry': (record) => fieldText(mainEntry(record), LETTERS),
  Title: all('245', 'abfgknps'),
  Edition: all('250'),
  Imprint: all(/^26[0124]$/),
  Year: (record) => controlField(record, '008')?.value.slice(7, 11).trim() ?? '',
  Description: all('300'),
  Series: all(/^4(00|10|11|40|90)$/),
  'Call number': callNumber,
  ISBN: all('020', 'a'),
  Language: (record) => controlField(record, '008')?.value.slice(35, 38).trim() ?? '',
  Subjects: (record) =>
    dataFields(record, /^6\d\d$/)
      .map(subject)
      .join(' | '),
  'Added entries': all(/^7[0-4]\d$/),
};

/** One line of CSV, with cells that look like formulas kept as text. */
export function row(cells: string[]): string {
  // The library's own pattern misses a formula after blanks, or in full-width signs.
  return `${Papa.unparse([cells], { escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/ })}\r\n`;
}

/** A list for a spreadsheet, a row a record. The byte order mark tells Excel that it is UTF-8. */
export function csvWriter(): Writer {
  return textWriter(
    (record, number) => row([String(number), ...Object.values(COLUMNS).map((cell) => cell(record).normalize())]),
    { start: `\ufeff${row(['Number', ...Object.keys(COLUMNS)])}` },
  );
}
