import type { Rules } from '../../record/format';
import type { Problem } from '../../record/problem';
import { fold } from '../../record/words';
import type { ReadLine } from '../line/readLine';
import { wholeData } from '../problems/places';
import type { Boxes, Worksheet } from '../worksheet';
import { BOXES_TAG, isBoxesLine, readBoxesLine } from './boxesLine';
import { boxChoices, boxesFor, type Box } from './boxTable';
import { POSITION_ID } from './positionBoxes';
import { MARC2_POSITIONS } from './positions';

export function boxName({ id, label }: Box): string {
  return /^\d+$/.test(id) ? `Box ${id} (${label.toLowerCase()})` : `The ${label.toLowerCase()} box`;
}

function isoDate(text: string): string | undefined {
  const [, year, month = '', day = ''] = /^(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)$/.exec(text) ?? [];
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(date).toJSON()?.startsWith(date) ? date : undefined;
}

export function codesOf(box: Box, text: string, rules: Rules): string | undefined {
  const choices = boxChoices(box, rules);
  const width = box.width ?? MARC2_POSITIONS.find(({ id }) => id === box.id)?.length ?? 1;
  const bare = box.kind === 'codes' ? text.replace(/[\s,]/g, '') : text;
  if (choices?.has(bare.toLowerCase())) return bare.toUpperCase();
  const named = [...(choices ?? [])].find(([, name]) => fold(name) === fold(text))?.[0];
  // An unknown code of the right size goes on to the record, where the checks say what is allowed.
  return (named ?? (bare.length <= width && /^[!-~]+$/.test(bare) ? bare : undefined))?.toUpperCase();
}

/** A box's value in its plain form, or undefined with what the box takes. */
function plainValue(box: Box, text: string, rules: Rules): readonly [value: string | undefined, takes: string] {
  if (text === '-') return ['', ''];
  if (box.id === '6') return [/^\d$/.test(text) ? text : undefined, 'the one-digit number of the supplement'];
  switch (box.kind) {
    case 'flag':
      return [/^(x|y|yes|1)$/i.test(text) ? 'X' : /^(n|no|0)$/i.test(text) ? '' : undefined, 'X for yes or - for no'];
    case 'year':
      return [/^[\du]{4}$/i.test(text) ? text.toUpperCase() : undefined, 'a year of four digits'];
    case 'date':
      return [isoDate(text), 'a date such as 1968-01-15'];
    case 'text':
      return [text, ''];
    default:
      return [
        codesOf(box, text, rules),
        box.kind === 'code' ? 'one code from its list' : `up to ${box.width ?? 4} codes`,
      ];
  }
}

function keyedOnLines(lines: readonly ReadLine[], problems: Problem[]): Boxes {
  const boxes: Record<string, string> = {};
  for (const { line } of lines.filter((read) => isBoxesLine(read.line))) {
    const read = readBoxesLine(line.data);
    Object.assign(boxes, read.boxes);
    if (!read.stray) continue;
    const message = `"${read.stray}" names no box. Write each box with its number, as in 4=X 14=NYU.`;
    problems.push({ rule: 'unknown-box', severity: 'error', message, tag: BOXES_TAG, place: wholeData(line) });
  }
  return boxes;
}

/** The filled boxes in plain form; an empty value is a `-`. One that cannot be read is reported and counts as empty. */
export function typedBoxes(sheet: Worksheet, lines: readonly ReadLine[], problems: Problem[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const [id, typed] of [...Object.entries(keyedOnLines(lines, problems)), ...Object.entries(sheet.boxes)]) {
    const text = typed.trim();
    if (!text) continue;
    // What a position may hold depends on the type of material, so it is read once that is settled.
    if (sheet.rules === 'marc21' && POSITION_ID.test(id)) {
      values.set(id, text);
      continue;
    }
    const box = boxesFor(sheet.rules).find((each) => each.id === id);
    if (!box) {
      const message = `There is no box "${id}", so "${text}" is not in the record. The boxes are 1 to 20, status, type, level and entered.`;
      const fix =
        id in sheet.boxes ? { label: 'Remove it', edits: [{ kind: 'box', box: id, value: '' } as const] } : undefined;
      problems.push({ rule: 'unknown-box', severity: 'error', message, tag: BOXES_TAG, fix });
      continue;
    }
    const [value, takes] = plainValue(box, text, sheet.rules);
    if (value !== undefined) values.set(id, value);
    else {
      const message = `${boxName(box)} takes ${takes}, so "${text}" is not in the record.`;
      problems.push({ rule: 'box-value', severity: 'error', message, tag: '008', place: { box: id } });
    }
  }
  return values;
}
