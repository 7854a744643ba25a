import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { fileOf, note, recordOf } from '../io/iso2709/testRecords';
import { runCommand } from '../testing/command';

const folder = mkdtempSync(join(tmpdir(), 'marc-anatomy-'));
const FILE = join(folder, 'two.mrc');
const bytes = fileOf(recordOf(note('Tea')), recordOf(note('Café')));
bytes.write('0009', 46 + 27);
writeFileSync(FILE, bytes);
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args: string[]) => runCommand('anatomy', ...args);

it('explains one record', async () => {
  const { printed, status } = await run(FILE, '--record', '1');
  expect(printed).toMatch(/31–35 +00000 +Starting position: Base address 37 \+ 0 = byte 37\./);
  expect(printed).not.toContain('Record 2');
  expect(status).toBe(0);
});

it('gives a fault’s record, offset and cause', async () => {
  expect(await run(FILE, '--faults')).toMatchObject({
    status: 1,
    printed: expect.stringMatching(
      /^Record 2, byte 27 \(73 of the file\): error: .*10 bytes.*\n2 records, 1 faulty\.\n$/,
    ),
  });
});

it('explains MARC I, and will not read it as another format', async () => {
  const { printed, status } = await run('e2e/fixtures/pilot.marc1', '--record', '2');
  expect(printed).toMatch(/^Record 2, at byte 513 of the file: MARC I, ASCII, 226 bytes\n/);
  expect(printed).toMatch(/Field 20 \(Title statement\)\n +141–143 +027 +Length: 27 characters/);
  expect(status).toBe(0);
  await expect(run('e2e/fixtures/pilot.marc1', '--from', 'marc21')).rejects.toThrow('This file is MARC I');
});

it('shows a text as it would be written, says so, and names the line of a record that cannot be', async () => {
  const text = join(folder, 'two.txt');
  writeFileSync(text, 'TIL\tWalden.\n\nTIL\tEmma.\nQQ\x9bQ\tOdd.\n');
  const { printed, status } = await run(text, '--to', 'marc2-1968');
  expect(printed).toMatch(/^This is a text file.*\nRecord 1, at line 1, as it would be written: The 1968 Report/);
  expect(printed).toMatch(/Record 2, line 3: error: It cannot be written .*\n2 records, 1 faulty\.\n$/);
  expect([status, printed.includes('\x9b')]).toEqual([1, false]);
});

it('refuses a record or a file that is not there', async () => {
  await expect(run(FILE, '--record', '3')).rejects.toThrow('has 2 records');
  await expect(run(join(folder, 'absent.mrc'))).rejects.toThrow('Cannot read');
});
