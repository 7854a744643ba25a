import { EDITION_NAMES, type Format } from '../../crosswalk/editions/edition';
import { RULES_NAMES } from '../../record/format';
import { MARC2_CODES } from '../../rules/codes/marc2Codes';
import { positionsOf } from '../../rules/marc21/positions';
import { EDITION_LAYOUTS, type EditionLayout, type LayoutPart } from '../editions/layout';
import { LEADER_LENGTH } from '../iso2709/layout';

export const FORMAT_NAMES: Readonly<Record<Format, string>> = { ...RULES_NAMES, ...EDITION_NAMES };

export interface LeaderElement extends LayoutPart {
  readonly codes?: ReadonlyMap<string, string>;
  /** The only value that the format allows. */
  readonly always?: string;
}

interface Layout extends Pick<EditionLayout, 'leaderLength' | 'positionsFrom'> {
  readonly leader: readonly LeaderElement[];
}

/** By where they start: what the elements of today's leader are, and what the constant ones hold. */
const ROLES: Readonly<Record<number, Pick<LeaderElement, 'id' | 'always'>>> = {
  0: { id: 'length' },
  5: { id: 'status' },
  6: { id: 'type' },
  7: { id: 'level' },
  9: { id: 'coding' },
  10: { id: 'indicators', always: '2' },
  11: { id: 'codeCount', always: '2' },
  12: { id: 'base' },
  20: { id: 'lengthDigits', always: '4' },
  21: { id: 'positionDigits', always: '5' },
  22: { id: 'ownDigits', always: '0' },
  23: { id: 'spare', always: '0' },
};

const MARC21_LEADER = positionsOf('LDR', '', '').map((each): LeaderElement => ({
  id: 'code',
  ...each,
  ...ROLES[each.start],
}));

function inMarc2(element: LeaderElement): LeaderElement {
  const { id, start, length } = element;
  if (id === 'code') return { id: 'blank', name: 'Blank', start, length };
  if (id === 'indicators') return { ...element, always: '2' };
  return id === 'status' || id === 'type' || id === 'level' ? { ...element, codes: MARC2_CODES[id] } : element;
}

function ofMarc2(layout: Layout): Layout {
  return { ...layout, leader: layout.leader.map(inMarc2) };
}

const MARC21: Layout = { leaderLength: LEADER_LENGTH, positionsFrom: 'base', leader: MARC21_LEADER };

export const LAYOUTS: Readonly<Record<Format, Layout>> = {
  marc21: MARC21,
  marc2: ofMarc2(MARC21),
  'marc2-1968': ofMarc2(EDITION_LAYOUTS['marc2-1968']),
  'marc2-supplement': ofMarc2(EDITION_LAYOUTS['marc2-supplement']),
};
