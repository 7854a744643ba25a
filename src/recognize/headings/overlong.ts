import type { Guess } from '../guess';
import { unplaced } from '../layout/keying';

/** Longer than any real heading. Dividing a heading weighs each part against the rest, which is slow beyond this. */
const LONGEST = 600;

export function isOverlong(text: string): boolean {
  return text.length > LONGEST;
}

/** The words as a note to be checked, if there are too many of them for a heading. */
export function overlong(text: string): Guess | undefined {
  return isOverlong(text)
    ? unplaced(text, `This stands where a heading does, but has more than ${LONGEST} characters.`)
    : undefined;
}
