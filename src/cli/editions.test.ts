import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { fixturePath } from '../testing/shared';
import { program } from './program';

const folder = mkdtempSync(join(tmpdir(), 'marc-editions-'));
const GRACE = fixturePath('grace.txt');
let files = 0;
afterAll(() => rmSync(folder, { recursive: true }));

async function convert(file: string, flags = '') {
  const output = join(folder, String(++files));
  const command = program();
  for (const each of command.commands) each.configureOutput({ writeErr() {} });
  await command.parseAsync(['convert', file, ...flags.split(' ').filter(Boolean), '-o', output], { from: 'user' });
  return output;
}

const text = (file: string) => readFileSync(file, 'latin1');

it('takes a sheet to an edition on tape, and back to the same MARC II file', async () => {
  const tape = await convert(GRACE, '--to marc2-1968 --tape blocked --order 6XX,240');
  expect(text(tape)).toHaveLength(2048);
  expect(text(tape)).toMatch(/^204800491N AM.*ENG\x1e {2}Literature/s);
  expect(text(await convert(tape, '--to marc2'))).toBe(text(await convert(GRACE)));
  expect(text(await convert(tape))).toBe(text(await convert(GRACE, '--to marc2-1968')));
  expect(text(await convert(tape, '--from marc2-1968 --as mrk'))).toContain('=650  \\0$aLiterature$xPhilosophy.');
});

it('refuses flags that cannot make a file', async () => {
  await expect(convert(GRACE, '--to marc2-supplement --as xml')).rejects.toThrow('only as a MARC file, not as MARCXML');
  await expect(convert(GRACE, '--tape blocked --as txt')).rejects.toThrow('Tape can be written only as a MARC file');
  await expect(convert(GRACE, '--order 245,title')).rejects.toThrow('“title” is not a tag');
});
