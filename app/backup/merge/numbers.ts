import { copyId } from './copyId';
import type { MergedBatch } from './mergeBatches';
import type { Side } from './verdict';

/** The number wanted if no sheet here has it, or else the batch's next. */
export function claimNumber({ batch, taken }: MergedBatch, wanted: number): number {
  const number = taken.has(wanted) ? batch.nextNumber++ : wanted;
  taken.add(number);
  return number;
}

/**
 * A colleague who met a conflict kept their wording on the sheet and ours on a copy, and the two may be different cards.
 * Our number is then reserved for that copy. Gives the number for the sheet itself, or nothing if no such copy is coming.
 */
export function passNumberToCopy(into: MergedBatch, id: string, number: number, ours: Side): number | undefined {
  const copy = into.places.get(copyId(id, ours));
  if (!copy || copy.trashed || into.here.has(copy.id)) return undefined;
  into.reserved.set(copy.id, number);
  return claimNumber(into, copy.number);
}
