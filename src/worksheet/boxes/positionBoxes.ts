import { isDataField, type MarcRecord } from '../../record/record';
import { LANGUAGES } from '../../rules/codes/languages';
import { materialOf, positionsOf, type Position } from '../../rules/marc21/positions';
import { typedCodes } from './boxCodes';
import type { Box } from './boxTable';
import { LANGUAGE_POSITION, MARC21_POSITIONS, type BoxPosition } from './positions';

type Tag = BoxPosition['tag'];

/** A box named for a position of MARC 21: `LDR/17`, `008/22`, or `007/01/2` for a second 007. */
export const POSITION_ID = /^(?:LDR|00[678])\/\d\d(?:\/\d+)?$/;

export interface PositionBox extends Box, BoxPosition {}

/** OCLC's encoding levels are the only codes written in capitals. */
function written(id: string, value: string, length: number): string {
  const code = value === '-' ? '' : value.replace(/[#_\\^]/g, ' ');
  if (code === '|') return code.repeat(length);
  return id === 'LDR/17' && /[ejiklm]/i.test(code) ? code.toUpperCase() : code.toLowerCase();
}

function positionBox(tag: Tag, position: Position, nth: number): PositionBox {
  const { name, start, length, several } = position;
  const id = `${tag}/${String(start).padStart(2, '0')}${nth > 1 ? `/${nth}` : ''}`;
  const listed = tag === '008' && start === LANGUAGE_POSITION ? LANGUAGES : typedCodes(position);
  const mayBeFilled = listed && listed !== LANGUAGES && tag !== 'LDR' && start > 0;
  return {
    id,
    tag,
    start,
    length,
    label: name,
    help: `Up to ${length} ${length > 1 ? 'characters' : 'character'}, or - for blanks.`,
    kind: !listed ? 'text' : several ? 'codes' : 'code',
    width: length,
    choices: mayBeFilled ? new Map([...listed, ['|', 'Not coded']]) : listed,
    write: (value) => written(id, value, length),
    read: (held) => (/^\|+$/.test(held) ? '|' : held.trimEnd().toUpperCase().replaceAll(' ', '_')),
  };
}

// The lists of positions are few and fixed, and a box keeps its identity so that it is not drawn again.
const made = new WeakMap<readonly Position[], (readonly PositionBox[])[]>();

/** A box for each position that a cataloger codes. The leader's lengths and character set are the writer's. */
export function positionBoxes(tag: Tag, value: string, leader: string, nth = 1): readonly PositionBox[] {
  const positions = positionsOf(tag, value, leader);
  const known = made.get(positions) ?? [];
  made.set(positions, known);
  const isCoded = ({ name, codes, start }: Position): boolean =>
    tag === 'LDR' ? codes !== undefined && start !== 9 : name !== 'Undefined';
  return (known[nth] ??= positions.filter(isCoded).map((position) => positionBox(tag, position, nth)));
}

/** True when a numbered box already says all that this position can. */
function hasNumberedBox({ tag, start }: PositionBox, isBook: boolean): boolean {
  if (tag === '008' && start >= 18 && (!isBook || [22, 28, 33, 34].includes(start))) return false;
  return MARC21_POSITIONS.some((numbered) => numbered.tag === tag && numbered.start === start);
}

/** A record's positions beyond the numbered boxes, each with what it holds. An absent 006 or 007 has its first box. */
export function furtherBoxes(
  { leader, fields }: MarcRecord,
  isFilled: (id: string) => boolean,
): { box: Box; value: string }[] {
  const isBook = materialOf(leader) === 'books';
  return (['LDR', '008', '006', '007'] as const).flatMap((tag) => {
    const own = fields.flatMap((field) => (field.tag === tag && !isDataField(field) ? field.value : []));
    const values = tag === 'LDR' ? [leader] : own.length === 0 ? [''] : tag === '008' ? own.slice(0, 1) : own;
    return values.flatMap((value, index) =>
      positionBoxes(tag, value, leader, index + 1)
        .filter((box) => isFilled(box.id) || !hasNumberedBox(box, isBook))
        .map((box) => {
          const held = value.slice(box.start, box.start + box.length);
          return { box, value: box.read(held) || (held && box.choices?.has('-') ? '-' : '') };
        }),
    );
  });
}
