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

it('refuses a record or a file that is not there', async () => {
  await expect(run(FILE, '--record', '3')).rejects.toThrow('has 2 records');
  await expect(run(join(folder, 'absent.mrc'))).rejects.toThrow('Cannot read');
});
