// Playwright drives only its own build of Firefox, so an installed one is driven by Puppeteer.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import puppeteer, { type KeyInput, type Page } from 'puppeteer-core';
import { writeMrk } from '../src/io/mrk';
import { readFile } from '../src/io/readFile';
import { findOnPath } from '../src/testing/findOnPath';
import { needTool } from '../src/testing/shared';
import { startHost } from './support/host';

const MOD = process.platform === 'darwin' ? 'Meta' : 'Control';
const FIELDS = ['=100  10$aDvořák, Jan,$d1923-', '=245  1\\$aSalt marshes.', '=260  0\\$aBoston,$bTicknor,$c1954.'];

async function chord(page: Page, modifier: KeyInput, key: KeyInput) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

const expectText = (page: Page, selector: string) =>
  expect.poll(() => page.$$eval(selector, (all) => all.map((each) => each.textContent).join('\n')), {
    timeout: 60_000,
  });

const press = (page: Page, name: string) => page.locator(`button::-p-text(${name})`).click();

test('in Firefox a card is keyed, kept, exported, imported and printed, the last three offline', async () => {
  test.slow();
  const executablePath = findOnPath('firefox') ?? needTool(test.info(), 'firefox-esr');
  const downloads = test.info().outputPath('downloads');
  mkdirSync(downloads, { recursive: true });
  async function downloaded(name: string) {
    const path = join(downloads, name);
    await expect.poll(() => existsSync(path) && readFileSync(path).length, { timeout: 60_000 }).toBeTruthy();
    return path;
  }

  const host = await startHost();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    timeout: 90_000,
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      'pdfjs.disabled': true,
      // The test needs no host but its own.
      'network.dns.disabled': true,
      'network.proxy.type': 0,
    },
  });
  try {
    const page = await browser.newPage();
    const failed: unknown[] = [];
    page.on('pageerror', (error) => failed.push(error));
    await page.goto(host.url);
    await page.waitForSelector('[data-line] :focus');
    await chord(page, MOD, 'Enter');
    await expectText(page, 'h1, h2').toContain('Batch 1');
    await expectText(page, '[data-cell=data]:focus').toBe('');
    await page.keyboard.press('Enter');
    await chord(page, 'Shift', 'Tab');
    await page.keyboard.type('MPS\nDvořák, Jan, $ 1923-\n\nSalt marshes.\n\nBoston, # Ticknor, # 1954.');
    await expectText(page, 'figure').toContain('Boston, Ticknor, 1954.');
    await expectText(page, '[data-save-state]').toBe('Saved');

    await expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 60_000 })
      .toBe('activated');
    host.disconnect();
    await page.reload();
    await page.waitForSelector('[data-line] :focus');
    await chord(page, MOD, 'e');
    await page.waitForSelector('[role=dialog] :focus');
    await page.keyboard.press('Enter');
    const marc = readFileSync(await downloaded('Batch 1.mrc'));
    const records = [];
    for await (const { record } of readFile(marc)) records.push(writeMrk(record).normalize());
    expect(records.map((record) => record.match(/^=[12]\d\d.*/gm))).toEqual([FIELDS]);

    await page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], 'Drawer 9.mrc'));
        document
          .querySelector('main')!
          .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [...marc],
    );
    await page.locator('[role=dialog] button[type=submit]').click();
    await press(page, 'Done');
    await expectText(page, 'h1, h2').toContain('Drawer 9');
    await expectText(page, 'figure').toContain('Salt marshes.');

    await chord(page, MOD, 'p');
    await expectText(page, '[aria-label=Preview]').toContain('Salt marshes.');
    await press(page, 'Download PDF');
    const pdf = await downloaded('Drawer 9 proofs.pdf');
    await expect.poll(() => readFileSync(pdf, 'latin1')).toMatch(/^%PDF.*CharisSIL.*%%EOF/s);
    expect(failed).toEqual([]);
    expect(host.violations).toEqual([]);
  } finally {
    await browser.close();
    host.stop();
  }
});
