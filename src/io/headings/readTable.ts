import Papa from 'papaparse';
import { decodeText, NOT_UTF8, strictUtf8, wideEncoding } from '../decodeText';
import { UnreadableFile } from '../errors';
import { leftOut, type Entry, type ListItem, type Term } from './entry';
import { printedTerm, termText } from './term';

/** In order of trust: headings are full of commas. */
const SEPARATORS = ['\t', ';', '|', ','];
const OLD_COLUMN =
  /^(?:cancell?ed|old|former|previous|obsolete|see[ _-]from|from)(?:[ _-]?(?:subject )?(?:heading|form|term)s?)?$/i;
const NEW_COLUMN =
  /^(?:replacements?|replaced by|new|current|use|see|to)(?:[ _-]?(?:subject )?(?:heading|form|term)s?)?$/i;
/** What the Bulletin prints after a heading. */
const REMARK = /\((?:(?:May|Not) Subd Geog|and subdivisions?|An? (?:name|existing) heading|(?:In)?direct)\)/gi;
const LINES_IN_A_CELL = 4;

interface Row {
  readonly line: number;
  /** Absent when its quotation marks do not pair. */
  readonly cells?: string[];
}

/** Line by line, so that one stray quotation mark cannot swallow the rest of the file. */
function rowsOf(lines: readonly string[], delimiter: string): Row[] {
  const rows: Row[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1;
    let cells: string[] | undefined;
    for (let end = line; !cells && end < line + LINES_IN_A_CELL; end++) {
      const text = lines.slice(at, end).join(' ').replaceAll(`${delimiter} "`, `${delimiter}"`);
      const { data, errors } = Papa.parse<string[]>(text.replace(/^ +|(?<! ) +$/g, ''), { delimiter });
      // Only a spreadsheet's comma or semicolon file quotes its cells; between tabs, a quotation mark may be text.
      if (errors.length === 0) [cells, at] = [data[0] ?? [], end - 1];
      else if (delimiter === '\t') cells = text.split(delimiter);
    }
    if (!cells || cells.some((cell) => cell.trim())) rows.push({ line, cells: cells?.map((cell) => cell.trim()) });
  }
  return rows;
}

function separatorOf(lines: readonly string[]): string | undefined {
  const sample = lines.filter((line) => line.trim()).slice(0, 200);
  return SEPARATORS.find((separator) => {
    const split = rowsOf(sample, separator).filter(({ cells = [] }) => cells.length > 1).length;
    return split > 0 && split * 2 >= sample.length;
  });
}

function termIn(cell = ''): Term | undefined {
  const term = printedTerm(cell.replace(/\s+/g, ' ').replace(REMARK, ''), 'any');
  return term.subfields.length > 0 ? term : undefined;
}

/** Two columns: a cancelled heading and its replacement. A row with no first cell adds a replacement to the one above. */
export function* readTable(bytes: Uint8Array): Generator<ListItem> {
  const text = decodeText(bytes);
  const lines = text.replace(/^"?sep=."?$/im, '').split('\n');
  const separator = text.includes('\0') ? undefined : separatorOf(lines);
  if (!text.trim()) throw new UnreadableFile('This file is empty.');
  if (!separator)
    throw new UnreadableFile(
      'This file is not authority records, 1968 subject-heading records, or two columns saved as CSV.',
    );
  if (!wideEncoding(bytes) && strictUtf8(bytes) === undefined)
    yield { place: 'The file', entries: [], notices: [{ severity: 'warning', rule: 'not-utf8', message: NOT_UTF8 }] };

  const rows = rowsOf(lines, separator);
  const isHead = ({ cells = [] }: Row): boolean =>
    [OLD_COLUMN, NEW_COLUMN].every((name) => cells.some((cell) => name.test(cell)));
  const head = rows.slice(0, 10).find(isHead);
  const [from = 0, to = 1] = head
    ? [OLD_COLUMN, NEW_COLUMN].map((name) => head.cells?.findIndex((cell) => name.test(cell)))
    : [];
  const width = head?.cells?.length ?? 2;
  const replacements = new Set<string>();
  let above: Term | undefined;

  function itemOf({ line, cells }: Row): ListItem {
    const place = `Line ${line}`;
    const continued = above;
    above = undefined;
    if (!cells) return leftOut(place, 'Its quotation marks do not pair.');
    if (cells.some((cell) => /[^\P{Cc}\t]/u.test(cell))) return leftOut(place, 'It has a control character in it.');
    if (cells.slice(width).some(Boolean))
      return leftOut(
        place,
        `It has more than ${width} cells. Put quotation marks around a heading with a comma in it.`,
      );
    if (cells.length <= Math.max(from, to))
      return leftOut(place, 'It needs two cells: the cancelled heading, and its replacement.');
    const [heading = continued, use] = [termIn(cells[from]), termIn(cells[to])];
    if (!heading) return leftOut(place, 'It has no cancelled heading.');
    above = heading;
    if (!use && heading === continued) return { place, entries: [], notices: [] };
    const entries: Entry[] = [{ heading, standing: 'cancelled', use: use ? [use] : [] }];
    if (use && !replacements.has(termText(use))) entries.push({ heading: use, standing: 'used' });
    if (use) replacements.add(termText(use));
    return { place, entries, notices: [] };
  }

  // Above the column heads stands a title at most; a long table repeats them on each page.
  for (const row of rows) {
    const isTitle = head && row.line < head.line && (row.cells ?? []).filter(Boolean).length < 2;
    if (!isTitle && !isHead(row)) yield itemOf(row);
  }
}
