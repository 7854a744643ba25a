import type { Successors } from './structure';

/** Obsolete tags whose data can move to a current one as it stands. The others need rekeying, which their help explains. */
export const MARC21_SUCCESSORS: Successors = {
  '211': { tag: '246', ind1: '3', ind2: ' ' },
  '212': { tag: '246', ind1: '3', ind2: ' ' },
  '214': { tag: '246', ind1: '3', ind2: ' ' },
  '241': { tag: '246', ind1: '3', ind2: ' ' },
  '265': { tag: '037', code: 'b' },
  '302': { tag: '300' },
  '303': { tag: '300' },
  '304': { tag: '300' },
  '315': { tag: '310' },
  '350': { tag: '020', code: 'c' },
  '503': { tag: '500' },
  '512': { tag: '500' },
  '523': { tag: '500' },
  '527': { tag: '500' },
  '537': { tag: '500', ind1: ' ' },
  '543': { tag: '583' },
  '570': { tag: '500' },
  '582': { tag: '580', ind1: ' ' },
  '705': { tag: '700', ind2: ' ' },
  '715': { tag: '710', ind2: ' ' },
  '755': { tag: '655', ind2: '7' },
  '840': { tag: '830' },
};
