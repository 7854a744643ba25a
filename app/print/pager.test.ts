import { expect, it } from 'vitest';
import { createPager } from './pager';

it('lays out no further than the page asked for, and finds any page in any order', () => {
  let laidOut = 0;
  const pageAt = createPager(function* () {
    for (let index = 0; index < 500; index++) {
      laidOut++;
      yield { width: 1, height: 1, marks: [], label: String(index) };
    }
  }, 2);
  expect([2, 0, 1].map((index) => pageAt(index)?.label)).toEqual(['2', '0', '1']);
  expect(laidOut).toBe(3);
  expect([499, 500, 3, 498].map((index) => pageAt(index)?.label)).toEqual(['499', undefined, '3', '498']);
});

it('never passes off a failed layout as a shorter run', () => {
  const pageAt = createPager(function* () {
    yield { width: 1, height: 1, marks: [] };
    throw new Error('No room.');
  });
  expect(() => pageAt(1)).toThrow('No room.');
  expect(() => pageAt(1)).toThrow('No room.');
});
