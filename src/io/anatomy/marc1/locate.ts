import { VARIABLE_FIELDS } from '../../marc1/layout';
import { cutFields, FIELD_HEAD, fieldHead, FIXED_LENGTH } from '../../marc1/record';
import type { Span } from '../anatomy';

export interface Located {
  /** Counted from the card number. */
  readonly fields: readonly Span[];
  /** The characters of a field that this record's lengths leave out. */
  readonly uncounted: number;
}

/** Follows the lengths. Where one leads nowhere, its field ends where the next one most likely opens. */
function walk(text: string, uncounted: number): Located & { readonly misses: number } {
  const isWhole = typeof cutFields(text, uncounted) !== 'number';
  const statedEnd = (at: number): number => at + Number(/^\d{3}$/.exec(text.slice(at, at + 3))?.[0]) + uncounted;
  const hasTag = (at: number): boolean => text.slice(at + 3, at + 5) in VARIABLE_FIELDS;
  const opens = (at: number): boolean => at === text.length || (hasTag(at) && fieldHead(text, at) !== undefined);
  const leadsOn = (at: number): boolean => statedEnd(at) >= at + FIELD_HEAD && opens(statedEnd(at));
  const fields: Span[] = [];
  let misses = 0;
  for (let start = FIXED_LENGTH; start < text.length;) {
    let end = statedEnd(start);
    // Half of the next field's opening is enough, so that damage to it is not blamed on this length.
    const fits = end >= start + FIELD_HEAD && (isWhole || end === text.length || hasTag(end) || leadsOn(end));
    if (!fits) {
      misses++;
      end = Math.min(text.length, start + FIELD_HEAD);
      while (end < text.length && !(opens(end) && leadsOn(end))) end++;
    }
    fields.push({ start, end });
    start = end;
  }
  return { fields, uncounted, misses: isWhole ? -1 : misses };
}

/** The variable fields of a record that is given from its card number on, however damaged. */
export function locateFields(text: string): Located {
  const [counting, leaving] = [walk(text, 0), walk(text, FIELD_HEAD)];
  return leaving.misses < counting.misses ? leaving : counting;
}
