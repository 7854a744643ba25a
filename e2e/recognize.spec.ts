import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import {
  chooseFiles,
  command,
  expectAccessible,
  expectSaved,
  expectSheet,
  openApp,
  sheetPanel,
  sheetRows,
} from './support/app';
import { key, keyedLines, openNewSheet, paste } from './support/sheet';

const CARD = `Marlowe, Edith, 1901-1975.
    Rivers of the north, by Edith Marlowe. Boston,
Harbor Press, 1954.
    212 p. illus. 22 cm.

    1. Rivers--Canada. I. Title.`;

const OTHER = CARD.replace('Rivers of', 'Lakes of');

const doubtful = (page: Page) => page.locator('[data-line]', { has: page.getByRole('img', { name: 'In doubt' }) });
const scan = (page: Page, name: string) => page.getByRole('img', { name: new RegExp(`^Scan of the card, .*${name}`) });

/** Asks the app's own storage. */
function inStorage(page: Page, table: string, put?: object) {
  return page.evaluate(
    ([name, row]) =>
      new Promise<Record<string, object>[]>((resolve) => {
        const opening = indexedDB.open('marc-worksheet');
        opening.onsuccess = () => {
          const store = opening.result.transaction(name, 'readwrite').objectStore(name);
          if (row) store.put(row);
          const all = store.getAll();
          all.onsuccess = () => resolve(all.result);
        };
      }),
    [table, put] as const,
  );
}

async function drawn(page: Page, text: string, width = 1500, height = 900) {
  const url = await page.evaluate(
    ([lines, size]) => {
      const canvas = Object.assign(document.createElement('canvas'), size);
      const pen = canvas.getContext('2d')!;
      pen.fillStyle = '#fbf5e0';
      pen.fillRect(0, 0, 1500, 900);
      Object.assign(pen, { fillStyle: '#222', font: '44px monospace' });
      lines.forEach((line, index) => pen.fillText(line, 150, 150 + index * 62));
      return canvas.toDataURL();
    },
    [text.split('\n'), { width, height }] as const,
  );
  return Buffer.from(url.split(',')[1]!, 'base64');
}

async function choose(page: Page, button: string, files: Parameters<Page['setInputFiles']>[1]) {
  await key(page, '{Shift+F4}');
  await chooseFiles(page, () => page.getByRole('button', { name: button }).click(), files);
}

async function drop(page: Page, name: string, type: string, bytes: Buffer) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name, { type: file.type }));
      return transfer;
    },
    { name, type, bytes: [...bytes] },
  );
  await sheetPanel(page).dispatchEvent('drop', { dataTransfer });
}

test('pasted and dropped cards become sheets, with the batch’s constant lines', async ({ page }) => {
  await openNewSheet(page);
  await command(page, 'Constant lines');
  await page.getByLabel('Data 2').fill('Town Library');
  await key(page, '{Enter}');
  await expect.poll(() => keyedLines(page)).toEqual(['852\tTown Library']);
  await expectSheet(page, 1);

  await paste(page, CARD);
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Harbor Press');
  await expectAccessible(page);
  await key(page, '{Mod+Enter}');
  await expect(sheetRows(page)).toHaveText([/Rivers of the north/]);
  await expectSheet(page, 1);
  const tags = (await keyedLines(page)).map((line) => line.slice(0, 3));
  expect(tags).toEqual(expect.arrayContaining(['TIL', 'IMP', 'COL', '852']));

  await drop(page, 'drawer.txt', 'text/plain', Buffer.from(`${OTHER}\n-----\n${CARD}`));
  await page.getByRole('button', { name: 'Tag 2 cards' }).click();
  await expectSheet(page, 2);
  await expect(sheetRows(page)).toHaveText([/Rivers/, /Lakes/, /Rivers/]);
});

test('a heading is tagged as it was keyed before', async ({ page }) => {
  await openNewSheet(page);
  await paste(page, 'SUC\tBlue Heron.\nTIL\tA history.');
  await key(page, '{Mod+Enter}');
  await expectSheet(page, 2);
  await key(page, '{F4}');
  await page.getByLabel('The card, as it is laid out').fill(CARD.replace('Rivers--Canada', 'Blue Heron'));
  await expect(page.getByRole('dialog').getByRole('row', { name: 'Blue Heron' })).toContainText('corporate');
});

test('doubts are stepped through, read another way, accepted and edited away', async ({ page }) => {
  await openNewSheet(page);
  await key(page, 'Doe, Jane.');
  await expectSaved(page);
  // The doubts are planted, so that the test stays true as recognition grows surer.
  const others = [
    [{ tag: 'SUG', data: 'Avon.' }],
    [
      { tag: 'SUP', data: 'Avon.' },
      { tag: 'SUX', data: 'Maps.' },
    ],
  ];
  const lines = [
    { id: 'a', tag: 'TIL', data: 'Rivers of tbe north.', doubt: { why: '', others: [], span: 1, words: ['tbe'] } },
    { id: 'b', tag: 'SUT', data: 'Avon.', doubt: { why: 'A topic or a place?', others, span: 1 } },
  ];
  const stored = (await inStorage(page, 'sheets')).at(-1);
  await inStorage(page, 'sheets', { ...stored, worksheet: { rules: 'marc2', boxes: {}, lines } });
  await page.reload();
  await expect(doubtful(page)).toHaveText([/“tbe” may be misread/, /A topic or a place\?/]);
  await expect(page.getByTitle('May be misread')).toHaveText('tbe');
  await expectSheet(page, 1);
  await expectAccessible(page);

  const subjects = () => expect.poll(async () => (await keyedLines(page)).slice(1));
  await key(page, '{F9}{Alt+r}');
  await subjects().toEqual(['SUG\tAvon.']);
  await key(page, '{Alt+r}');
  await subjects().toEqual(['SUP\tAvon.', 'SUX\tMaps.']);
  await key(page, '{Alt+r}');
  await subjects().toEqual(['SUT\tAvon.']);
  await key(page, '{Mod+z}{Mod+z}');
  await subjects().toEqual(['SUG\tAvon.']);
  await expectSaved(page);
  await expect(sheetRows(page)).toHaveAccessibleName(/draft/i);

  await key(page, '{Alt+a}');
  await expect(doubtful(page)).toHaveCount(1);
  await key(page, '{Delete}{Delete}th');
  await expect(doubtful(page)).toHaveCount(0);
  expect(await keyedLines(page)).toEqual(['TIL\tRivers of the north.', 'SUG\tAvon.']);
  await expect(sheetRows(page)).toHaveAccessibleName(/clean/i);
});

test('a folder of scans is kept beside its sheets, and bad images are named', async ({ page }, info) => {
  await openApp(page);
  const image = await drawn(page, CARD);
  const folder = info.outputPath('drawer');
  mkdirSync(folder, { recursive: true });
  const files = {
    'card10.png': image,
    'card2.png': image,
    'card3.png': image.subarray(0, 20),
    'card4.png': await drawn(page, '', 7800, 7800),
    'card5.jpg': 'Not an image',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
  await choose(page, 'Choose a folder', folder);
  await page.getByLabel('Read the text').uncheck();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Add scans' }).click();
  await expect(page.getByRole('dialog', { name: 'Scans report' })).toContainText(
    /Added 2 scans.*card3.*damaged.*card4.*7800 × 7800.*card5.*not a PNG or JPEG/,
  );
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(sheetRows(page)).toHaveText([/card2/, /card10/]);
  await expectSheet(page, 1);
  await expect(scan(page, 'card2')).toBeVisible();
  await expectAccessible(page);

  await key(page, '{Alt+s}+++r');
  await expect(page.getByRole('button', { name: '200%' })).toBeVisible();
  const top = () => page.locator('[data-scan]').evaluate((view) => view.scrollTop);
  const before = await top();
  await key(page, '{ArrowDown}');
  await expect.poll(top).toBeGreaterThan(before);
  await key(page, '{Escape}Marlowe, Edith.{Mod+Shift+d}');
  await expectSheet(page, 3);
  await page.reload();
  await expect(scan(page, 'card2')).toHaveCSS('rotate', '90deg');
  expect(await inStorage(page, 'scans')).toHaveLength(3);

  await command(page, 'Delete sheet');
  await expectSheet(page, 2);
  await command(page, 'Empty the trash');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /for good|Empty/ })
    .click();
  await expect.poll(() => inStorage(page, 'scans')).toHaveLength(2);
});

test('a dropped scan is read and tagged, and reading can be cancelled', async ({ page, context }) => {
  await openNewSheet(page);
  const image = await drawn(page, CARD);
  // The reader's files never arrive, so the cancel cannot come too late.
  await context.route('**/ocr/**', () => undefined);
  await drop(page, 'card.png', 'image/png', image);
  await page.getByRole('button', { name: 'Add scans' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('No scan was added. Stopped at card.png')).toBeVisible();
  await context.unrouteAll();

  await drop(page, 'card.png', 'image/png', image);
  await page.getByRole('button', { name: 'Add scans' }).click();
  await expect(sheetRows(page)).toHaveText([/Rivers of the north/], { timeout: 60_000 });
  await expect(scan(page, 'card.png')).toBeVisible();
  expect(await keyedLines(page)).toContainEqual(expect.stringMatching(/^IMP\tBoston.*Harbor Press.*1954/));
});
