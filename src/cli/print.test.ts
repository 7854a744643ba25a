import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { pdfText } from '../testing/pdf';
import { fixturePath, needTool } from '../testing/shared';

const folder = mkdtempSync(join(tmpdir(), 'marc-print-'));
const PDF = join(folder, 'out.pdf');
const BOGMORE = fixturePath('bogmore.txt');
const SHEETS = 'TIL\tWalden.\nCAL\tPS3048 $ .A1\nLAN\tENG\n\nTIL\tDream of 紅.\nLAN\tENG\n';

function print(args: string[], input?: string | Uint8Array) {
  const command = [join(folder, 'cli/main.js'), 'print', ...args, '-o', PDF];
  return spawnSync(process.execPath, command, { cwd: folder, input, encoding: 'utf8' });
}

const pageSize = () => /Page size: +(.*?) pts/.exec(execFileSync('pdfinfo', [PDF], { encoding: 'utf8' }))![1];

// The command as it is shipped, far from node_modules.
beforeAll(async () => {
  await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: join(folder, 'cli') } });
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
});
beforeEach((test) => {
  needTool(test, 'pdftotext');
  rmSync(PDF, { force: true });
});
afterAll(() => rmSync(folder, { recursive: true }));

describe('print', () => {
  it('prints proofs under the batch’s name', () => {
    expect(print([BOGMORE, '--what', 'proofs', '--paper', 'a4', '--batch', 'Drawer 12'])).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(pdfText(PDF)[0]).toMatch(/Drawer 12.*Richards, James T\./s);
    expect(pageSize()).toBe('595.276 x 841.89');
  });

  it('prints true-size cards from a MARC file', () => {
    const marc = execFileSync(process.execPath, [join(folder, 'cli/main.js'), 'convert', BOGMORE]);
    expect(print(['-', '--what', 'cards', '--paper', 'card', '--kinds', 'main'], marc).status).toBe(0);
    expect(pdfText(PDF)[0]).toContain('Automation for Bogmore');
    expect(pageSize()).toBe('354.331 x 212.598');
  });

  it('prints blank worksheets and the crib without a file', () => {
    expect(print(['--what', 'worksheets', '--copies', '3']).status).toBe(0);
    expect(pdfText(PDF)).toHaveLength(3);
    expect(print(['--what', 'crib']).status).toBe(0);
    expect(pdfText(PDF)).toEqual([expect.stringContaining('MEP')]);
  });

  it.for(['proofs', 'cards'])('names the sheet whose character the font lacks, in %s', (what) => {
    const { status, stderr } = print(['-', '--what', what], SHEETS);
    expect(status).toBe(0);
    expect(stderr.match(/.*the font lacks.*?\)/g)).toEqual(['Sheet 2: the font lacks 紅 (U+7D05)']);
  });

  it('exits with 1 when a record gets no label, and keeps the old file when none does', () => {
    expect(print(['-', '--what', 'labels'], SHEETS)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('record 2'),
    });
    expect(pdfText(PDF)[0]).toContain('3048');
    const before = readFileSync(PDF);
    expect(print(['-', '--what', 'labels'], 'TIL\tWalden.\n').status).toBe(1);
    expect(readFileSync(PDF).equals(before)).toBe(true);
  });

  it.for([
    ['--what cards', 'Name the file'],
    ['absent.txt', 'Cannot read absent.txt'],
    ['- --paper card', '--paper card goes with --what cards'],
    ['- --what cards --compact', '--compact goes with --what proofs'],
    ['- --what cards --kinds main,author', 'The kinds are main'],
    ['- --what labels --start 31', 'last of the 30 labels'],
    ['- --what labels --stock 5160 --paper a4', 'goes with --paper letter'],
  ])('refuses %s', ([args, message]) => {
    expect(print(args!.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(message!) });
    expect(existsSync(PDF)).toBe(false);
  });
});
