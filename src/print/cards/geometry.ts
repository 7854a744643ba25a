import { mm } from '../page';

/** The standard catalog card. */
export const CARD = { width: mm(125), height: mm(75) } as const;

/** Where the drawer's rod goes through. */
export const HOLE = { x: mm(62.5), y: mm(67.5), radius: mm(3.5) } as const;

export const LEFT = mm(4.5);
export const RIGHT = CARD.width - mm(5);
export const FIRST_INDENTION = mm(22);
export const SECOND_INDENTION = mm(27);
export const THIRD_INDENTION = mm(31);

export const TOP = mm(3.5);
/** The baseline of the main entry, which leaves two lines above it for an overprinted heading. */
export const ENTRY_BASELINE = mm(17);
/** The lowest baseline whose descenders clear the hole. */
export const LAST_BASELINE = mm(61.5);

/** Type sizes for the entry and for what follows it: collation, notes and tracings. */
export interface CardType {
  readonly entry: number;
  readonly notes: number;
}

/** The fuller the card the smaller its type, as on printed cards. A size is not tried for more characters than it holds. */
export const ROOMY_TYPES: readonly (CardType & { readonly holds: number })[] = [
  { entry: 11.5, notes: 10.25, holds: 400 },
  { entry: 10.5, notes: 9.25, holds: 650 },
];
export const CLOSE_TYPE: CardType = { entry: 9.25, notes: 8.25 };
export const LEADING = 1.2;
