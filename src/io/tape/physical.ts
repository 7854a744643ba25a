import { byteText } from '../bytes';
import { numberAt } from '../iso2709/layout';

/** The longest physical record, its count included. */
export const BLOCK_LENGTH = 2048;
/** Each physical record opens with its own length in four figures. */
export const COUNT_LENGTH = 4;

/** The count that stands at this place, if it is a possible one. */
export function countAt(bytes: Uint8Array, at: number): number | undefined {
  const count = numberAt(bytes, at, COUNT_LENGTH);
  return count > COUNT_LENGTH && count <= BLOCK_LENGTH ? count : undefined;
}

/** A count before a leader makes nine digits, where a plain file has five. */
export function looksLikeTape(head: Uint8Array): boolean {
  const opening = byteText(head.subarray(0, 10));
  if (/^\d{9}[a-z]/i.test(opening)) return true;
  // A damaged first count does not condemn the tape.
  return /^(?!\d{4}).{4}\d{5}[a-z]/is.test(opening) && /\x1d\d{9}[a-z]|^.{2048}2048/is.test(byteText(head));
}
