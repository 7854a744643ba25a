import type { Block } from '../proofs/block';
import { form, type Reserved } from './formParts';

const SPACES: readonly Reserved[] = [
  { tag: 'ME', name: 'Main entry', lines: 1, like: 'MEP' },
  { tag: 'UTI', name: 'Uniform title (X if printed on the card)', lines: 1 },
  { tag: 'TIL', name: 'Title (X if traced)', lines: 3 },
  { tag: 'EDN', name: 'Edition', lines: 1 },
  { tag: 'IMP', name: 'Imprint', lines: 1 },
  { tag: 'COL', name: 'Collation', lines: 1 },
  { tag: 'SE', name: 'Series', lines: 1, like: 'SET' },
  { tag: '', name: 'Notes: GEN, BIB, CON, DIS', lines: 3, repeats: true },
  { tag: 'SU', name: 'Subjects', lines: 3, like: 'SUT', repeats: true },
  { tag: 'AE', name: 'Added entries', lines: 3, like: 'AEP', repeats: true },
  { tag: '', name: 'Anything else', lines: 1 },
];

/** The sheet with a block kept for each kind of field, in the order of a card. */
export function blockedForm(width: number, height: number): Block[] {
  return form([], SPACES, width, height);
}
