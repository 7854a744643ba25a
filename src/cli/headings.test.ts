import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { runCommand } from '../testing/command';

const folder = mkdtempSync(join(tmpdir(), 'marc-headings-'));
const [DRAWER, TABLE, RECORDS] = [join(folder, 'drawer.txt'), join(folder, 'revised.csv'), join(folder, 'list.dat')];
writeFileSync(DRAWER, 'TIL\tWalden.\n\nTIL\tCranes.\nSUT\tWhooping cranes--Texas.\n');
writeFileSync(TABLE, 'Whooping cranes,Whooping crane\n');
afterAll(() => rmSync(folder, { recursive: true }));

const headings = async (...args: string[]) => (await runCommand('headings', ...args)).output;

it('checks a file against a list', async () => {
  expect(await headings('check', DRAWER, TABLE)).toBe(
    'Sheet 2 (line 3), 650: warning: “Whooping cranes” is cancelled in revised.csv. Use “Whooping crane”. [cancelled-heading]\n',
  );
  expect(JSON.parse(await headings('check', DRAWER, TABLE, '--json'))).toMatchObject([
    { record: 2, use: ['Whooping crane'] },
  ]);
  await expect(headings('check', DRAWER, join(folder, 'none.csv'))).rejects.toThrow('Cannot read');
});

it('converts a list to 1968 records, and shows it', async () => {
  await headings('convert', TABLE, '-o', RECORDS);
  expect(await headings('show', RECORDS)).toBe('Whooping crane\nWhooping cranes\n  see Whooping crane\n');
});
