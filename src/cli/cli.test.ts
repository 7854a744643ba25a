import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fixturePath } from '../testing/shared';

const folder = mkdtempSync(join(tmpdir(), 'marc-cli-'));
const MAIN = join(folder, 'dist/cli/main.js');
const BOGMORE = fixturePath('bogmore.txt');
const SHEET = 'TIL\tWalden.\nIMP\tBoston, # Ticknor, # 1854.\nLAN\tENG\n';

function put(name: string, content: string | Uint8Array) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

const get = (name: string) => readFileSync(join(folder, name), 'utf8');

function run(args: string[], input?: string) {
  const options = { cwd: folder, input, encoding: 'utf8', timeout: 50_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], options);
  return { status, stdout, stderr };
}

// The command as it is shipped, beside a site of three files.
beforeAll(async () => {
  await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: dirname(MAIN) } });
  put('package.json', '{"type":"module"}');
  put('dist/app/index.html', '<h1>Site</h1>');
  put('dist/app/assets/main.js', 'export {};');
  put('dist/app/.hidden', 'hidden');
});
afterAll(() => rmSync(folder, { recursive: true }));

describe('convert', () => {
  it('takes the sample card to a file, and that file to the expected record', () => {
    expect(run(['convert', BOGMORE, '-o', 'bogmore.mrc'])).toEqual({ status: 0, stdout: '', stderr: '' });
    const { stdout } = run(['convert', 'bogmore.mrc', '--to', 'marc2', '--as', 'mrk']);
    expect(stdout.replace(/^=LDR.*\n/, '').trim()).toBe(readFileSync(fixturePath('bogmore.marc2.mrk'), 'utf8').trim());
  });

  it('goes through worksheet text and back, by standard input', () => {
    const records = run(['convert', BOGMORE]).stdout + run(['convert', fixturePath('grace.txt')]).stdout;
    const text = run(['convert', '-', '--as', 'txt'], records).stdout;
    expect(run(['convert', '-'], text)).toEqual({ status: 0, stdout: records, stderr: '' });
  });

  it.each([['xml'], ['json'], ['mrk'], ['mrk', '--charset', 'marc8'], ['mrc', '--charset', 'marc8']])(
    'goes through %s and back',
    (...kind) => {
      const sheet = put('accents.txt', `${SHEET}GEN\tCafe\u0301, Łódź & Москва.\n`.normalize('NFD'));
      expect(run(['convert', sheet, '--as', ...kind, '-o', 'between']).status).toBe(0);
      expect(run(['convert', 'between'])).toEqual(run(['convert', sheet]));
    },
  );

  it('converts to MARC 21, and sums up what does not carry over', () => {
    const sheet = `${SHEET}FFD\t5=X\n`;
    const { status, stdout, stderr } = run(['convert', '-', '--to', 'marc21', '--as', 'mrk'], `${sheet}\n${sheet}`);
    expect([status, stdout.match(/^=260 {2}\\\\\$aBoston/gm)?.length]).toEqual([0, 2]);
    expect(stderr).toMatch(/^Not carried over:\n[^]*Box 5.*: 2 records, first in record 1/);
  });

  it('keeps control characters in a sheet out of the file', () => {
    const { stdout } = run(['convert', '-'], `${SHEET}GEN\tOne\x1etwo\x1fthree\x1dfour\x07five.\n`);
    expect(stdout).toMatch(/One ?two ?three ?four ?five/);
  });

  it.each([
    [`GEN\t${'x'.repeat(10_000)}`, 'Field 500 is 10,005 bytes long'],
    ['QQQ\tNot to be lost', 'The line tagged QQQ has no place'],
  ])('leaves a sheet out by name and writes the rest (%#)', (line, cause) => {
    const { status, stdout, stderr } = run(['convert', '-'], `${SHEET}${line}\n\n${SHEET}`);
    expect([status, stdout.match(/\x1d/g)?.length]).toEqual([1, 1]);
    expect(stderr).toContain(`Sheet 1 (line 1) was left out. ${cause}`);
  });

  it('never writes over its input', () => {
    const { status, stderr } = run(['convert', put('mine.txt', SHEET), '-o', './mine.txt']);
    expect([status, get('mine.txt')]).toEqual([2, SHEET]);
    expect(stderr).toContain('is the file being read');
  });

  it('replaces an earlier output only when it has something to write', () => {
    put('out/old.mrc', 'earlier');
    expect(run(['convert', 'absent.txt', '-o', 'out/old.mrc']).status).toBe(2);
    expect(run(['convert', '-', '-o', 'out/old.mrc'], `${SHEET}QQQ\tLost\n`).status).toBe(1);
    expect([get('out/old.mrc'), readdirSync(join(folder, 'out'))]).toEqual(['earlier', ['old.mrc']]);
    expect(run(['convert', '-', '-o', 'out/old.mrc'], SHEET).status).toBe(0);
    expect(get('out/old.mrc')).toContain('Walden.');
  });
});

describe('check', () => {
  it.each(['bogmore.txt', 'grace.txt'])('passes %s, as a sheet and as a record', (name) => {
    const stderr = '1 record checked: 0 errors, 0 warnings.\n';
    expect(run(['check', fixturePath(name)])).toEqual({ status: 0, stdout: '', stderr });
    const record = run(['convert', fixturePath(name)]).stdout;
    expect(run(['check', '-', '--json'], record)).toEqual({ status: 0, stdout: '[]\n', stderr: '' });
  });

  it('lists errors as JSON, counting records from 1', () => {
    const { status, stdout } = run(['check', '-', '--json'], `${SHEET}\n${SHEET}020\t340013817\n`);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).filter(({ severity }: { severity: string }) => severity !== 'note')).toEqual([
      { record: 2, tag: '020', severity: 'error', rule: 'check-digit', message: expect.stringContaining('340013817') },
    ]);
  });

  it('exits 0 on warnings', () => {
    const { status, stdout } = run(['check', '-'], `${SHEET}4901\tAnchor books\n`);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Sheet 1 \(line 1\), 490: warning: .* \[series-not-traced\]\n$/);
  });
});

describe('a bad call or an unreadable file', () => {
  it.each([
    [['covert'], "unknown command 'covert'"],
    [['convert'], 'missing required argument'],
    [['convert', BOGMORE, '--as', 'doc'], 'Allowed choices'],
    [['convert', BOGMORE, '-o', 'absent/out.mrc'], 'Cannot write absent/out.mrc: no such file'],
    [['convert', BOGMORE, '--as', 'xml', '--charset', 'marc8'], 'MARCXML is always written in UTF-8'],
    [['--port', 'eighty'], 'A port is a number'],
    [['check', 'absent.mrc', '--json'], 'Cannot read absent.mrc: no such file'],
    [['check', 'dist'], 'it is a folder'],
    [['check', put('empty.txt', '')], 'empty.txt: This file is empty.'],
    [['check', put('picture.png', Buffer.from('89504e470d0a1a0a0000000d', 'hex'))], 'neither MARC records nor'],
  ])('exits 2 and says why (%#)', (args, message) => {
    expect(run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

it('serves the built site alone, on loopback, and does not move from a taken port', async (test) => {
  const server = spawn(process.execPath, [MAIN, '--port', '0']);
  test.onTestFinished(() => void server.kill());
  const [site, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))!;

  expect(await (await fetch(`${site}?from=bookmark`)).text()).toBe('<h1>Site</h1>');
  expect((await fetch(`${site}assets/main.js`)).headers.get('content-type')).toContain('text/javascript');
  for (const path of ['absent', 'assets/', '.hidden', '..%2fcli/main.js', '%']) {
    expect([path, (await fetch(site + path)).status]).toEqual([path, 404]);
  }
  expect((await fetch(site, { method: 'POST' })).status).toBe(405);

  for (const command of [[], ['serve']]) {
    const stderr = expect.stringContaining(`Port ${port} is in use`);
    expect(run([...command, '--port', port!])).toEqual({ status: 2, stdout: '', stderr });
  }
});
