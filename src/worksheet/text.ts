import { RULES, type Rules } from '../record/format';
import { listOf } from '../record/words';
import { BOXES_TAG, isBoxesLine, readBoxesLine, writeBoxesLine } from './boxes/boxesLine';
import { isKnownTag } from './suggestTags';
import { NO_TAG, splitLine } from './text/splitLine';
import { newLine, type Boxes, type Line, type Worksheet } from './worksheet';

/** Text with no `version=` is of version 1. */
const VERSION = 1;

export interface ParsedSheet {
  readonly sheet: Worksheet;
  /** Where it starts, counted from 1. */
  readonly line: number;
  readonly notices: readonly string[];
}

interface Block {
  readonly line: number;
  /** With continuation lines joined on. */
  readonly rows: string[];
}

/** An indented line continues the one above, unless it is a whole tagged line that a stray space pushed in. */
function continues(row: string): boolean {
  return /^\s/.test(row) && !isKnownTag(/^ +([^\t ][^\t]*)\t\S/.exec(row)?.[1] ?? '', 'marc2');
}

function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  // A row is looked at only when it is first continued, or a long one would be searched over and over.
  let wasContinued = false;
  text
    .replace(/^\uFEFF/, '')
    .split(/\r\n|\r|\n/)
    .forEach((row, index) => {
      const isFirst = !wasContinued;
      wasContinued = false;
      if (!row.trim()) open = undefined;
      else if (!open) blocks.push((open = { line: index + 1, rows: [row.trimStart()] }));
      else if (!continues(row)) open.rows.push(row.trimStart());
      else {
        const above = open.rows.pop() ?? '';
        const isBare = isFirst && /^\S+\s*$|^[^\t]*\t$/.test(above);
        open.rows.push(`${isFirst ? above.trimEnd() : above}${isBare ? '\t' : ' '}${row.trim()}`);
        wasContinued = true;
      }
    });
  return blocks;
}

function linesAndBoxes(rows: readonly string[], rules: Rules): { lines: Line[]; boxes: Boxes } {
  const lines: Line[] = [];
  let boxes: Boxes = {};
  for (const { tag, data } of rows.map((row) => splitLine(row, rules))) {
    const read = isBoxesLine({ tag }) ? readBoxesLine(data) : undefined;
    boxes = read ? { ...boxes, ...read.boxes } : boxes;
    if (!read || read.stray) lines.push(newLine(tag, read?.stray ?? data));
  }
  return { lines, boxes };
}

function sheetOf({ rows, line }: Block, usual: Rules): Worksheet {
  const stated = linesAndBoxes(
    rows.filter((row) => /^FFD\s/i.test(row)),
    usual,
  ).boxes;
  if (stated.version !== undefined && Number(stated.version) > VERSION) {
    throw new Error(
      `The sheet at line ${line} is in version ${stated.version} of worksheet text, which needs a newer MARC Worksheet.`,
    );
  }
  const rules = RULES.find((each) => each === (stated.rules?.toLowerCase() ?? usual));
  if (!rules)
    throw new Error(
      `The sheet at line ${line} asks for the rules "${stated.rules}", and they can be ${listOf(RULES)}.`,
    );
  const { lines, boxes: all } = linesAndBoxes(rows, rules);
  const { version: _version, rules: _rules, imported, ...boxes } = all;
  return imported ? { rules, lines, boxes, imported: true } : { rules, lines, boxes };
}

function isTagged(row: string, rules: Rules = 'marc2'): boolean {
  return isKnownTag(splitLine(row, rules).tag, rules);
}

/** Takes off any lines on top that are a title and no part of a sheet. */
function takeTitle(blocks: Block[]): string[] {
  const first = blocks[0];
  const isTitle = (row: string): boolean => !isTagged(row) && !/^[^\t]{0,23}\t|^[A-Z\d]{2,6}\s/.test(row.trimEnd());
  const count = first?.rows.findIndex((row) => !isTitle(row)) ?? 0;
  if (!first || count === 0) return [];
  const title = first.rows.slice(0, count < 0 ? undefined : count);
  if (count < 0) blocks.shift();
  else blocks[0] = { line: first.line + count, rows: first.rows.slice(count) };
  return [`The top of the file has no tag and was skipped as a title: "${title.join(' ')}".`];
}

/** The sheets of a text. Throws when it is of a newer version, or asks for unknown rules. */
export function parseWorksheetText(text: string, usual: Rules = 'marc2'): ParsedSheet[] {
  const blocks = blocksOf(text);
  const notices = takeTitle(blocks);
  return blocks.map((block, index) => ({
    sheet: sheetOf(block, usual),
    line: block.line,
    notices: index ? [] : notices,
  }));
}

/** True when at least half of the first lines start with a tag. */
export function looksLikeWorksheetText(text: string): boolean {
  const rows = blocksOf(text.slice(0, 20_000))
    .flatMap((block) => block.rows)
    .slice(0, 40);
  const tagged = rows.filter((row) => isTagged(row)).length;
  return tagged > 0 && tagged * 2 >= rows.length;
}

/** Pasted text as lines, when it is tagged; undefined when it is data for one cell. */
export function parsePastedLines(text: string, rules: Rules): { lines: Line[]; boxes: Boxes } | undefined {
  const rows = blocksOf(text).flatMap((block) => block.rows);
  // Running text may start with a number or a word like "Set", so a tag counts in capitals or before a tab.
  const tagged = rows.filter((row) => isTagged(row, rules) && /^[^\t]{1,24}\t|^[A-Z\d]{3}/.test(row)).length;
  const isLines = rows.length > 1 ? tagged * 2 > rows.length : tagged === 1 && /^[^\t]{1,24}\t/.test(text);
  if (!isLines) return undefined;
  const { lines, boxes: all } = linesAndBoxes(rows, rules);
  const { version: _version, rules: _rules, imported: _imported, ...boxes } = all;
  return { lines, boxes };
}

function writeSheet({ lines, boxes, rules, imported }: Worksheet): string {
  const rows = lines
    .filter(({ tag, data }) => tag.trim() || data.trim())
    .map(
      ({ tag, data }) => `${tag.trim().replace(/\s+/g, ' ') || NO_TAG}\t${data.replace(/(?<!\s)\s*[\r\n]\s*/g, ' ')}`,
    );
  const about = writeBoxesLine({ ...boxes, rules, imported: imported ? 'yes' : '', version: String(VERSION) });
  return `${[...rows, `${BOXES_TAG}\t${about}`].join('\n')}\n`;
}

export function writeWorksheetText(sheets: readonly Worksheet[]): string {
  return sheets.map(writeSheet).join('\n');
}
