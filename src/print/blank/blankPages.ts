import { PAPERS, type Page, type Paper } from '../page';
import { stacked } from '../proofs/block';
import { MARGIN } from '../proofs/ink';
import { blockedForm } from './blockedForm';
import { cardForm } from './cardForm';

const FORMS = { blocked: blockedForm, card: cardForm };

interface BlankOptions {
  readonly paper: Paper;
  readonly form: keyof typeof FORMS;
  readonly copies?: number;
}

/** Worksheets to fill in by hand, a page each. */
export function* blankPages({ paper, form, copies = 1 }: BlankOptions): Generator<Page> {
  const { width, height } = PAPERS[paper];
  const marks = stacked(FORMS[form](width - 2 * MARGIN, height - 2 * MARGIN), MARGIN, MARGIN);
  for (let copy = 0; copy < copies; copy++) yield { width, height, marks, label: 'Blank worksheet' };
}
