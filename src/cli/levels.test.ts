import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { fixturePath } from '../testing/shared';
import { runCommand } from '../testing/command';

const folder = mkdtempSync(join(tmpdir(), 'marc-levels-'));
const FILE = fixturePath('sub-records.1968.mrc');
let files = 0;
afterAll(() => rmSync(folder, { recursive: true }));

const run = async (...args: string[]) => (await runCommand(...args)).printed;

async function convert(file: string, flags: string) {
  const output = join(folder, String(++files));
  return { output, told: await run('convert', file, ...flags.split(' '), '-o', output) };
}

it('shows a record level by level', async () => {
  expect(await run('levels', FILE)).toMatch(/2\. Monograph\n +245 0_ Northern waters\.\n +260.*\n +3\. Serial/);
});

it.each(['--as txt', '--as xml', '--to marc2', '--to marc2-supplement', '--tape blocked --order 26X'])(
  'keeps every level through %s',
  async (flags) => {
    const there = await convert(FILE, flags);
    const back = await convert(there.output, '--to marc2-1968');
    expect(readFileSync(back.output, 'latin1')).toBe(readFileSync(FILE, 'latin1'));
    expect(there.told + back.told).toBe('');
  },
);

it('gives MARC 21 the first level, and tells of the others', async () => {
  const { output, told } = await convert(FILE, '--to marc21 --as mrk');
  expect(readFileSync(output, 'utf8').match(/^=245.*/gm)).toEqual(['=245  00$aTides of the White Sea.']);
  expect(told).toContain('A sub-record (Serial)');
});
