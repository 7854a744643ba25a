import { MAX_FIELD_BYTES } from '../../rules/sizeLimits';
import type { Guess, Keyed } from '../guess';

// A character takes at most three bytes, and a combining mark that decomposing adds takes two.
const SAFE_LENGTH = Math.floor(MAX_FIELD_BYTES / 7);
const PIECES = new RegExp(String.raw`.{1,${SAFE_LENGTH}}(?: |$)|.{1,${SAFE_LENGTH}}`, 'gsu');
const encoder = new TextEncoder();

function isTooLong({ data }: Keyed): boolean {
  return data.length > SAFE_LENGTH && encoder.encode(data.normalize('NFD')).length > MAX_FIELD_BYTES * 0.9;
}

/** Divides a line that no MARC field could hold. */
export function fitted(guess: Guess): Guess {
  if (!guess.lines.some(isTooLong)) return guess;
  const lines = guess.lines.flatMap((line) => {
    if (!isTooLong(line)) return line;
    const isRepeatable = /^(?:CON|ANN|BIB)$/.test(line.tag);
    return (line.data.match(PIECES) ?? []).map((data, index) => ({
      tag: index === 0 || isRepeatable ? line.tag : 'GEN',
      data: data.trim(),
    }));
  });
  return { lines, doubt: 'This is too long for one field, so it runs over several lines.' };
}
