import { expect, it } from 'vitest';
import { isAllRightToLeft, opensRightToLeft } from './rightToLeft';

it.each([
  ['שלום עולם.', true, true],
  ['1. كتـاب.', true, true],
  ['ܫܠܡܐ.', true, true],
  ['שלום. Boston, 1950.', true, false],
  ['Title: שלום', false, false],
  ['1950.', false, false],
])('%s: opens from the right, %s; wholly so, %s', (text, opens, wholly) => {
  expect([opensRightToLeft(text), isAllRightToLeft(text)]).toEqual([opens, wholly]);
});
