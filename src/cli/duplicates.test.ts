import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { readAll } from '../testing/files';
import { runCommand } from '../testing/command';

const folder = mkdtempSync(join(tmpdir(), 'marc-codes-'));
const [DRAWER, PLAIN] = [join(folder, 'drawer.txt'), join(folder, 'filled.mrc')];
const WALDEN = 'MPS\tThoreau, Henry David.\nTIL\tWalden.\nCRD\t64-1';
writeFileSync(DRAWER, `${WALDEN}\n\nTIL\tBeowulf.\n\n${WALDEN}\nGEN\tWorn.\n`);
afterAll(() => rmSync(folder, { recursive: true }));

const run = async (...args: string[]) => (await runCommand(...args)).output;

it('lists, searches and fills codes', async () => {
  expect(await run('codes', DRAWER)).toContain('1\tthorhdwlden_____\tThoreau, Henry David. Walden.\n');
  expect(await run('codes', DRAWER, '--search', '______bw')).toBe('2\t______bwulf_____\tBeowulf.\n');
  await expect(run('codes', DRAWER, '--search', 'x'.repeat(17))).rejects.toThrow('up to 16');
  expect(await run('codes', DRAWER, '--as', 'txt')).toContain('SCO\t______bwulf_____');
  await run('codes', DRAWER, '--fill', '-o', PLAIN);
  expect(await run('codes', PLAIN, '--fill')).toBe(readFileSync(PLAIN, 'utf8'));
  expect(readFileSync(PLAIN, 'utf8')).toContain('thorhdwlden_____');
});

it('keeps a 1968 edition in its edition while filling codes', async () => {
  await run('codes', 'e2e/fixtures/sub-records.1968.mrc', '--fill', '-o', PLAIN);
  const [item] = await readAll(readFileSync(PLAIN));
  expect(item?.source?.asRead.edition).toBe('marc2-1968');
  expect(item?.record?.fields.map(({ tag }) => tag)).toContain('039');
});

it('lists duplicates with what differs', async () => {
  expect(await run('duplicates', DRAWER)).toBe(
    'Sheet 3 (line 7) has the same card number as sheet 1 (line 1): Thoreau, Henry David. Walden.\n  > 500 __ ‡a Worn.\n',
  );
});
