// The tarball is tried in every run. `npm run test:install` adds the slow ways, which build the last commit.
import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test, type Page } from '@playwright/test';
import { fixturePath } from '../src/testing/shared';
import { expectSheet, exportBatch } from './support/app';
import { BUILT_SITE } from './support/host';

/** A user's environment, without what `npm test` adds to it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);

let scratch: string;
let home: string;

test.skip(process.platform === 'win32', 'needs process groups');
test.beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'marc-install-'));
  home = join(scratch, 'a user’s folder');
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
});
test.afterEach(() => rmSync(scratch, { recursive: true }));

async function run([command, ...args]: string[], cwd = home) {
  return (await promisify(execFile)(command!, args, { cwd, env })).stdout;
}

const install = (...what: string[]) => run(['npm', 'install', '--no-audit', '--no-fund', ...what]);

async function pack(folder: string) {
  const said = await run(['npm', 'pack', '--silent', '--pack-destination', scratch], folder);
  return join(scratch, said.trim().split('\n').at(-1)!);
}

/** Packs the site that this run has built, since `prepare` would build it again under the other tests. */
async function packBuilt() {
  const folder = join(scratch, 'package');
  cpSync(BUILT_SITE, join(folder, 'dist/app'), { recursive: true });
  await run(['npx', 'vite', 'build', '--config', 'vite.cli.config.ts', '--outDir', join(folder, 'dist/cli')], '.');
  const { scripts, ...about } = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...about, scripts: { ...scripts, prepare: undefined } }),
  );
  return pack(folder);
}

async function clone() {
  await run(['git', 'clone', '--quiet', '.', join(scratch, 'clone')], '.');
  return join(scratch, 'clone');
}

const gitUrl = async () => `git+${pathToFileURL(await clone())}`;

async function expectServes(page: Page, [command, ...args]: string[], cwd = home) {
  // In a group of its own, because npm does not pass a signal on to the server.
  const server = spawn(command!, [...args, '--port', '0'], { cwd, env, detached: true });
  let said = '';
  const url = await new Promise<string>((resolve, reject) => {
    server.stderr.on('data', (words) => (said += words));
    server.stdout.on('data', (words) => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec((said += words)) ?? [];
      if (address) resolve(address);
    });
    server.on('error', reject).on('exit', () => reject(new Error(said)));
  });
  try {
    expect(said).not.toMatch(/\(!\)|warning/i);
    const response = await page.goto(url);
    expect(response!.headers()['content-security-policy']).toMatch(/^default-src 'none'.*frame-ancestors 'none'$/);
    await expectSheet(page, 1);
    expect((await exportBatch(page)).bytes.toString()).toContain('Silent spring');
    expect((await page.request.get(`${url}ocr/eng.traineddata.gz`)).status()).toBe(200);
    for (const path of ['package.json', 'cli/main.js', '..%2fcli/main.js']) {
      expect((await page.request.get(url + path)).status()).toBe(404);
    }
  } finally {
    process.kill(-server.pid!);
  }
}

async function expectWorks(page: Page, command: string[]) {
  const mrk = await run([...command, 'convert', fixturePath('bogmore.txt'), '--to', 'marc2', '--as', 'mrk']);
  expect(mrk.replace(/^=LDR.*\n/, '').trim()).toBe(readFileSync(fixturePath('bogmore.marc2.mrk'), 'utf8').trim());
  await expectServes(page, command);
}

const INSTALLED = 'node_modules/.bin/marc-worksheet';

test('a tarball serves the app and converts the sample, by npx and installed, with no registry', async ({ page }) => {
  test.slow();
  const offline = ['--offline', '--cache', join(scratch, 'cache')];
  const tarball = await packBuilt();
  await expectWorks(page, ['npx', '--yes', ...offline, `file:${tarball}`]);
  await install(...offline, tarball);
  await expectWorks(page, [join(home, INSTALLED)]);
  // Printing reads fonts from beside the command.
  await run([join(home, INSTALLED), 'print', fixturePath('bogmore.txt'), '-o', 'proof.pdf']);
  expect(readFileSync(join(home, 'proof.pdf'), 'latin1')).toMatch(/^%PDF.*CharisSIL/s);
});

if (process.env.EVERY_WAY) {
  test.describe('from the last commit', () => {
    test.describe.configure({ timeout: 900_000 });

    test('npx of a git URL', async ({ page }) => expectWorks(page, ['npx', '--yes', await gitUrl()]));

    test('npm install of a git URL', async ({ page }) => {
      await install(await gitUrl());
      await expectWorks(page, [join(home, INSTALLED)]);
    });

    test('npm start in a fresh clone, then its tarball installed globally', async ({ page }) => {
      const folder = await clone();
      await expectServes(page, ['npm', 'start', '--'], folder);
      await install('--global', '--prefix', home, await pack(folder));
      await expectWorks(page, [join(home, 'bin/marc-worksheet')]);
    });
  });
}
