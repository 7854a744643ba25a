import { readLine } from '../../src/worksheet/line/readLine';
import { newLine, newWorksheet, type Line, type Worksheet } from '../../src/worksheet/worksheet';
import type { Batch } from '../storage/rows';
import type { PresetLine } from './template';

interface Prefilled extends Worksheet {
  /** What the sheet was given by its template and its batch, to tell that from keying. */
  readonly prefilled?: readonly string[];
}

function entriesOf({ lines, boxes }: Worksheet): string[] {
  return [...lines.map(({ tag, data }) => [tag, data]), ...Object.entries(boxes)]
    .filter(([, text]) => text?.trim())
    .map((entry) => entry.join('\t'));
}

function asPrefilled(sheet: Worksheet): Prefilled {
  const prefilled = entriesOf(sheet);
  return prefilled.length ? { ...sheet, prefilled } : sheet;
}

/** True when a sheet is blank, or holds only its template and constant lines. */
export function isUnkeyed(sheet: Prefilled): boolean {
  return entriesOf(sheet).every((entry) => sheet.prefilled?.includes(entry));
}

export interface Addition {
  readonly sheet: Worksheet;
  readonly added: readonly PresetLine[];
  /** Left off because the sheet has the field already, with other text, and it may not repeat. */
  readonly clashes: readonly PresetLine[];
}

/** The sheet with the constant lines that it lacks. */
export function withConstantLines(sheet: Worksheet, constants: readonly PresetLine[]): Addition {
  const read = (line: Line): ReturnType<typeof readLine> => readLine(line, sheet.rules);
  const tagOf = (line: Line): string => read(line).cell?.tag ?? line.tag;
  const contentOf = (line: Line): string =>
    read(line)
      .parts.map(({ code, value }) => code + value)
      .join('\x1f') || line.data;
  const lines = [...sheet.lines];
  const added: PresetLine[] = [];
  const clashes: PresetLine[] = [];
  for (const constant of constants) {
    const line = newLine(constant.tag, constant.data);
    const alike = sheet.lines.filter((other) => other.data.trim() && tagOf(other) === tagOf(line));
    if (alike.some((other) => contentOf(other) === contentOf(line))) continue;
    if (alike.length && read(line).rule?.repeatable === false) {
      clashes.push(constant);
      continue;
    }
    // An imported sheet is written in its own order. On any other, the end is out of the typist's way.
    const above = lines.findLastIndex((other) => !sheet.imported || other.tag === 'LDR' || tagOf(other) <= tagOf(line));
    lines.splice(above + 1, 0, line);
    added.push(constant);
  }
  const after = { ...sheet, lines };
  return { sheet: isUnkeyed(sheet) ? asPrefilled(after) : after, added, clashes };
}

/** What a new sheet of this batch starts with. */
export function freshWorksheet(batch: Batch, template = batch.template): Worksheet {
  const start = template
    ? { rules: template.rules, boxes: template.boxes, lines: template.lines.map(({ tag, data }) => newLine(tag, data)) }
    : newWorksheet(batch.rules);
  return withConstantLines(asPrefilled(start), batch.constantLines ?? []).sheet;
}
