import { codeAndMeaning, tableRows, withBlanks } from './notation';
import { CARRIER_POSITIONS } from './tables/carrierPositions';
import { CATEGORY_POSITION, COMMON_POSITIONS, FORM_POSITION, LEADER_POSITIONS } from './tables/commonPositions';
import { MEDIA_POSITIONS } from './tables/mediaPositions';
import { RECORDING_POSITIONS } from './tables/recordingPositions';
import { TEXT_POSITIONS } from './tables/textPositions';

/** One element of the leader or a fixed field. A position with no meaning today is named "Undefined". */
export interface Position {
  readonly name: string;
  readonly start: number;
  readonly length: number;
  /** Absent for a date, a number or a code from a long list. A blank is a space; the fill character is not listed. */
  readonly codes?: ReadonlyMap<string, string>;
  /** Codes that were once valid. */
  readonly obsolete?: readonly string[];
  /** True when each character is a code of its own. */
  readonly several?: boolean;
}

const MATERIAL_POSITIONS = { ...TEXT_POSITIONS, ...MEDIA_POSITIONS };

export type Material = keyof typeof MATERIAL_POSITIONS;

/** Reads `18-21+ Name|a Meaning|-x,y`: the positions, `+` for one code a character, the codes, and those once valid. */
function readPositions(table: string): Position[] {
  return tableRows(table).map(([head = '', ...items]) => {
    const [span, name] = codeAndMeaning(head);
    const [start = 0, end = start] = span.split('-').map((at) => parseInt(at));
    const former = items.at(-1)?.startsWith('-') && !items.at(-1)?.includes(' ') ? items.pop() : undefined;
    return {
      name,
      start,
      length: end - start + 1,
      codes: items.length > 0 ? new Map(items.map(codeAndMeaning)) : undefined,
      obsolete: former ? withBlanks(former.slice(1)).split(',') : undefined,
      several: span.endsWith('+'),
    };
  });
}

/** By leader/06 or 006/00. The obsolete b was archival material. */
const MATERIALS = new Map(
  Object.entries({
    books: 'at',
    serials: 's',
    computer: 'm',
    maps: 'ef',
    music: 'cdij',
    visual: 'gkor',
    mixed: 'pb',
  }).flatMap(([material, types]) => Array.from(types, (type) => [type, material as Material])),
);

/** Which kind of 008 a record has. An unknown type of record is taken for a book. */
export function materialOf(leader: string): Material {
  if (leader[6] === 'a' && /[bis]/.test(leader.charAt(7))) return 'serials';
  return MATERIALS.get(leader.charAt(6)) ?? 'books';
}

function eachTable(
  tables: Readonly<Record<string, string>>,
  complete: (own: Position[]) => Position[],
): ReadonlyMap<string | undefined, readonly Position[]> {
  return new Map(Object.entries(tables).map(([key, table]) => [key, complete(readPositions(table))]));
}

const LEADER = readPositions(LEADER_POSITIONS);
const COMMON = readPositions(COMMON_POSITIONS);
const FORM = readPositions(FORM_POSITION);
const CATEGORY = readPositions(CATEGORY_POSITION);
const FIXED = eachTable(MATERIAL_POSITIONS, (own) => [...COMMON, ...own].sort((a, b) => a.start - b.start));
// 006/01-17 are 008/18-34.
const FURTHER = eachTable(MATERIAL_POSITIONS, (own) => [
  ...FORM,
  ...own.map((at) => ({ ...at, start: at.start - 17 })),
]);
const PHYSICAL = eachTable({ ...CARRIER_POSITIONS, ...RECORDING_POSITIONS }, (own) => [...CATEGORY, ...own]);

/** Every element in order. An 006 or 007 whose first character is unknown has that element alone. */
export function positionsOf(tag: 'LDR' | '006' | '007' | '008', value: string, leader: string): readonly Position[] {
  if (tag === 'LDR') return LEADER;
  if (tag === '008') return FIXED.get(materialOf(leader)) ?? COMMON;
  if (tag === '006') return FURTHER.get(MATERIALS.get(value.charAt(0))) ?? FORM;
  return PHYSICAL.get(value.charAt(0)) ?? CATEGORY;
}
