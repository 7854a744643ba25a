import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { createAutosave } from './autosave';
import { atomically, database } from './database';
import { draft, start, titlesBeside } from './testSheets';

afterEach(() => void vi.useRealTimers());

test('typing that never pauses is still saved within 300 ms', async () => {
  const sheet = await start();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await new Promise<void>((settled) => {
    const autosave = createAutosave({ saved() {}, settled: () => settled() });
    for (const revision of [1, 2, 3]) {
      autosave.change(draft(sheet, 'tab', revision, `Key ${revision}.`));
      vi.advanceTimersByTime(100);
    }
  });
  expect(await titlesBeside(sheet)).toEqual(['Key 3.']);
});

test('a save that storage keeps waiting is reported, and the report is taken back when it ends', async () => {
  const sheet = await start();
  let held = true;
  const job = atomically(async () => {
    while (held) await database.batches.count();
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const settled = vi.fn();
  const autosave = createAutosave({ saved() {}, settled });
  autosave.change(draft(sheet, 'tab', 1, 'Waiting.'));
  const saving = autosave.flush();
  vi.advanceTimersByTime(5000);
  held = false;
  await Promise.all([job, saving]);
  expect(settled.mock.calls).toEqual([
    [expect.objectContaining({ message: expect.stringContaining('busy') })],
    [undefined],
  ]);
  expect(await titlesBeside(sheet)).toEqual(['Waiting.']);
});
