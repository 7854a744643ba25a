import { expect, it } from 'vitest';
import { nonfilingCount } from './nonfiling';

it.each([
  ['The year book', 'eng', 4],
  ['The "other" side', 'eng', 5],
  ['"The end"', 'eng', 5],
  ['[The Part of Pennsylvania', 'eng', 5],
  ['"Unquoted"', 'eng', 0],
  ['The ... annual report', 'eng', 8],
  ['Theory of games', 'eng', 0],
  ['The', 'eng', 0],
  ['A to Z of knitting', 'eng', 0],
  ['A is for alibi', 'eng', 0],
  ['A tonic', 'eng', 2],
  ['Die hard', 'eng', 0],
  ['Die Blechtrommel', 'ger', 4],
  ['The Hague', 'dut', 4],
  ['A la recherche', 'fre', 0],
  ['À travers', 'por', 0],
  ['A cidade', 'por', 2],
  ['L’été', 'fre', 2],
  ["L'e\u0301te\u0301", 'fre', 2],
  ['Los Angeles', 'spa', 0],
  ['El Salvador', 'spa', 0],
  ['Los olvidados', 'spa', 4],
  ['Lo que queda', 'spa', 0],
  ['al-ʻArab', 'ara', 4],
  ['ha-Sefer', 'heb', 3],
  ['Hē Hellas', 'gre', 4],
  ['He\u0304 Hellas', 'gre', 4],
  ["'t Hooge nest", 'dut', 3],
  ['An t-oileánach', 'gle', 5],
  ['A history', undefined, 2],
  ['A teper', 'rus', 0],
])('%s (%s) skips %i', (title, language, count) => {
  expect(nonfilingCount(title, language)).toBe(count);
});
