import type { Successors } from './successors';

/** Supplement One's subject tags, as the 1971 manual has them. */
export const MARC2_SUCCESSORS: Successors = {
  '652': { tag: '651' },
  '653': { tag: '650' },
  '654': { tag: '650', ind2: '1' },
  '660': { tag: '650', ind2: '2' },
  '670': { tag: '650', ind2: '3' },
};
