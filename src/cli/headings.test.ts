import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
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

describe('--fix', () => {
  const [SHEETS, LIST, MARC, FIXED] = ['a.txt', 'list.csv', 'a.mrc', 'fixed.mrc'].map((name) => join(folder, name));
  const BOXES = 'FFD\trules=marc2 version=1\n';
  const UNTOUCHED = 'MPS\tDoe, Jane, $ 1923-\nTIL\tArthritics.\nSUT\tWaifs.\nSUT\tGone.\n' + BOXES;
  const KEYED = `${UNTOUCHED}\nTIL\tTwo.\nSUT\tArthritics--Biography.\nSUT\tTides.\n`;
  writeFileSync(LIST, 'Arthritics,Arthritis--Patients\nWaifs,Child welfare\n,Foundlings\nGone,\nTides,Tidal flow\n');
  writeFileSync(SHEETS, KEYED);
  const fix = (file: string, ...flags: string[]) => runCommand('headings', 'check', file, LIST, '--fix', ...flags);

  it('changes only the headings of a sheet that have one replacement, and tells of each', async () => {
    const { output, printed, status } = await fix(SHEETS, '--as', 'txt');
    expect(output).toBe(`${UNTOUCHED}\nTIL\tTwo.\nSUT\tArthritis--Patients--Biography.\nSUT\tTidal flow.\n${BOXES}`);
    expect(printed).toContain('Sheet 2 (line 7), 650: fixed: “Tides” is cancelled in list.csv. Use “Tidal flow”.');
    expect(printed).toMatch(/Sheet 1 \(line 1\), 650: warning: “Waifs”.*\n.*warning: “Gone”/);
    expect(printed).toContain('2 records written: 2 headings fixed, 2 left to change.');
    expect(status).toBe(0);
  });

  it.each(['marc2', 'marc21', 'marc2-1968'])('fixes a %s file as it would have fixed its sheets', async (format) => {
    await runCommand('convert', SHEETS, '--to', format, '-o', MARC);
    await fix(MARC, '-o', FIXED);
    const mended = join(folder, 'mended.txt');
    await fix(SHEETS, '--as', 'txt', '-o', mended);
    await runCommand('convert', mended, '--to', format, '-o', MARC);
    expect(readFileSync(FIXED, 'utf8')).toBe(readFileSync(MARC, 'utf8'));
  });

  it('rewrites a line once, though it makes two fields', async () => {
    const [sheet, names] = [join(folder, 'subject.txt'), join(folder, 'names.csv')];
    writeFileSync(sheet, 'MPSX\tBlair, Eric.\nTIL\tDiaries.\nFFD\trules=marc21\n');
    writeFileSync(names, '"Blair, Eric","Orwell, George"\n');
    const { output, printed } = await runCommand('headings', 'check', sheet, names, '--as', 'mrk');
    expect(output.match(/^=[16]00.*/gm)).toEqual(['=100  1\\$aOrwell, George.', '=600  10$aOrwell, George.']);
    expect(printed).toContain('0 left to change');
  });

  it('gives a file with nothing to fix back byte for byte', async () => {
    const edition = 'e2e/fixtures/sub-records.1968.mrc';
    await runCommand('headings', 'check', edition, TABLE, '--fix', '-o', FIXED);
    expect(readFileSync(FIXED)).toEqual(readFileSync(edition));
  });

  it('names a sheet that it has to leave out', async () => {
    const faulty = join(folder, 'faulty.txt');
    writeFileSync(faulty, 'TIL\tOne.\nQQQ\tWhat?\n\nTIL\tTwo.\n');
    const { printed, status } = await fix(faulty);
    expect(printed).toContain('Sheet 1 (line 1) was left out. The line tagged QQQ');
    expect(status).toBe(1);
  });

  it('never writes over the file or a list', async () => {
    await expect(fix(SHEETS, '-o', SHEETS)).rejects.toThrow('is the file being read');
    await expect(fix(SHEETS, '-o', LIST)).rejects.toThrow('is a list being read');
    expect(readFileSync(SHEETS, 'utf8')).toBe(KEYED);
  });
});
