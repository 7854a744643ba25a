import { expect, test } from 'vitest';
import { atRisk, backupBegun, backupDone, countKeyed, isDue, useLedger } from './ledger';

const DAY = 24 * 60 * 60_000;

test('a backup is due after 25 sheets or three days, and keying during one still counts', () => {
  for (let count = 0; count < 48; count++) countKeyed(`s${count % 24}`);
  expect([2, 3].map((days) => isDue(useLedger.getState(), Date.now() + days * DAY))).toEqual([false, true]);
  countKeyed('s24');
  expect(isDue(useLedger.getState())).toBe(true);
  backupBegun();
  countKeyed('s3');
  backupDone();
  expect(atRisk(useLedger.getState())).toBe('Your keying on 1 sheet is in no backup.');
  backupBegun();
  backupDone();
  expect(isDue(useLedger.getState(), Date.now() + 99 * DAY)).toBe(false);
});
