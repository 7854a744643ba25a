import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sheetOf } from '../../testing/keyed';
import { lineChanges, wordChanges } from './changes';
import { keyedRuns } from './keyedRuns';

it('treats a reworded phrase as one change, and a subdivision as a word', () => {
  expect(wordChanges('The old red barn', 'The new blue barn')).toEqual([{ from: 4, to: 12, removed: 'old red' }]);
  expect(wordChanges('Birds--Ohio.', 'Birds--Iowa.')).toEqual([{ from: 7, to: 12, removed: 'Ohio.' }]);
});

it('shows both texts in full, whatever the edit', () => {
  const text = fc.array(fc.constantFrom('a', 'b', 'e\u0301', ' ', '--', '$')).map((parts) => parts.join(''));
  const property = fc.property(text, text, (was, now) => {
    const changes = wordChanges(was, now);
    const undone = changes.reduceRight(
      (all, { from, to, removed }) => all.slice(0, from) + removed + all.slice(to),
      now,
    );
    expect(undone).toBe(was);
    const runs = keyedRuns(now, { changes });
    const joined = (struck: boolean) =>
      runs.flatMap((run) => (Boolean(run.strike) === struck ? run.text : [])).join('');
    expect(joined(false).replaceAll(' ', '')).toBe(now.replaceAll(' ', ''));
    expect(joined(true)).toBe(changes.map(({ removed }) => removed).join(''));
  });
  fc.assert(property, { seed: 1968 });
});

it('pairs a line keyed afresh with the one of its tag, and leaves a removed line in its place', () => {
  const was = sheetOf(['MEP', 'Roe, Ann.'], ['EDN', '2d ed.'], ['COL', '9 p.']);
  const now = sheetOf(['MEP', 'Roe, Ann.'], ['COL', '19 p.'], ['GEN', 'Signed.']);
  expect(lineChanges(now, was).map((change) => [change.was?.data, change.now?.data])).toEqual([
    ['Roe, Ann.', 'Roe, Ann.'],
    ['2d ed.', undefined],
    ['9 p.', '19 p.'],
    [undefined, 'Signed.'],
  ]);
});
