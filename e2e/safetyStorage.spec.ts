import { expect, test, type Page } from '@playwright/test';
import {
  command,
  downloaded,
  expectAccessible,
  expectSaved,
  expectSheet,
  exportBatch,
  openApp,
  openBlankSheet,
  sheetPanel,
  sheetRows,
  startImport,
} from './support/app';
import { key } from './support/sheet';
import { storedRows } from './support/stored';

const notices = (page: Page) => page.getByRole('status', { name: 'Notices' });
const warning = (page: Page) => page.getByRole('alert').filter({ hasText: 'not saved' });

async function expectDownloads(page: Page, numbers: string[]) {
  const { bytes } = await downloaded(page, () => page.getByRole('button', { name: 'Download unsaved' }).click());
  expect(bytes.toString().match(/68-\d+/g)).toEqual(numbers);
  const exported = (await exportBatch(page)).bytes.toString();
  expect(exported.split('\x1d').slice(0, -1)).toEqual(
    numbers.map((each) => expect.stringContaining(each.replace('-', '0'))),
  );
}

/** The browser's own quota, which workers meet too. Gives the way to lift it. */
async function fillStorage(page: Page, baseURL = '') {
  const devTools = await page.context().newCDPSession(page);
  const { origin } = new URL(baseURL);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  return () => devTools.send('Storage.overrideQuotaForOrigin', { origin });
}

test('with storage full from the start, keying goes on from sheet to sheet, and is saved once there is room', async ({
  page,
  baseURL,
}) => {
  const makeRoom = await fillStorage(page, baseURL);
  await openApp(page);
  await key(page, '68-11111{Mod+Enter}68-22222');
  await expect(warning(page)).toContainText('storage is full');
  await expect(sheetRows(page)).toHaveText([/68-11111/, /68-22222/]);
  await expectDownloads(page, ['68-11111', '68-22222']);

  await makeRoom();
  await expectSaved(page);
  await expect(warning(page)).toHaveCount(0);
  await page.reload();
  await expectSheet(page, 2);
  await expect(sheetRows(page)).toHaveText([/68-11111/, /68-22222/]);
});

test('with storage refused, keying goes on, outlasts a reload, and joins the stored batches later', async ({
  page,
}) => {
  await openBlankSheet(page);
  await key(page, '68-99999');
  await expect(sheetRows(page)).toHaveText([/68-99999/]);
  await page.addInitScript(() => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...given) {
      if (!('allowed' in window)) throw new DOMException('Access is denied.', 'SecurityError');
      return open.apply(this, given);
    };
  });
  await page.reload();
  await expectSheet(page, 1);
  await expect(warning(page)).toContainText('would not open');
  await key(page, '68-11111{Mod+Enter}68-22222');
  await expect(sheetRows(page)).toHaveText([/68-11111/, /68-22222/]);
  await expectAccessible(page);

  const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept());
  await Promise.all([page.reload(), asked]);
  await expect(sheetRows(page)).toHaveText([/68-11111/, /68-22222/]);
  await expectDownloads(page, ['68-11111', '68-22222']);

  await page.evaluate(() => Object.assign(window, { allowed: true }));
  await expectSaved(page);
  await page.getByRole('button', { name: /^Keyed/ }).click();
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText([
    /Keyed.*2 sheets/,
    /Batch 1.*1 sheet/,
    /Sample/,
  ]);
});

test('in a browser that allows no storage of any kind, sheets are still keyed, listed and downloaded', async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
  });
  await openApp(page);
  await key(page, '68-11111{Mod+Enter}68-22222');
  await expect(warning(page)).toContainText('would not open');
  await expect(sheetRows(page)).toHaveText([/68-11111/, /68-22222/]);
  await expectDownloads(page, ['68-11111', '68-22222']);

  await key(page, '{Mod+f}68-222');
  await expect(sheetRows(page)).toHaveText([/68-22222/]);
  const advice = 'would not open.*Allow this address to store data';
  await startImport(page, 'Drawer.txt', 'TIL\tAlpha.\n');
  await expect(page.getByRole('dialog')).toContainText(new RegExp(`${advice}.*Nothing was imported`));
  await key(page, '{Escape}');
  for (const title of ['Restore from the trash', 'Earlier versions', 'Find and replace']) {
    await command(page, title);
    await expect(notices(page).getByText(title)).toContainText(new RegExp(advice));
  }
  await command(page, 'Template for this batch');
  await expect(page.getByText('What is stored cannot be shown')).toBeVisible();
  await key(page, '{Escape}{Mod+p}');
  await expect(page.getByRole('alert').last()).toContainText(new RegExp(advice));
});

test('when storage fills in mid-batch, new sheets follow the stored ones, in the list, the search and the export', async ({
  page,
}) => {
  await openBlankSheet(page);
  await key(page, '68-11111');
  await expect(sheetRows(page)).toHaveText([/68-11111/]);
  const mend = await page.evaluateHandle(() => {
    const { put, add } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = IDBObjectStore.prototype.add = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
    return () => Object.assign(IDBObjectStore.prototype, { put, add });
  });
  await key(page, '{Mod+Enter}68-22222{Mod+Enter}68-33333{Alt+PageUp}');
  await expectSheet(page, 2);
  expect((await exportBatch(page)).bytes.toString().match(/680\d{5}(?= )/g)).toEqual([
    '68011111',
    '68022222',
    '68033333',
  ]);
  await key(page, '{Mod+f}68');
  await expect(page.locator('[data-found="68"]')).toHaveText('3 found');
  await mend.evaluate((run) => void run());
  await expectSaved(page);
  await page.reload();
  await expect(sheetRows(page)).toHaveText([/^1 68-11111/, /^2 68-22222/, /^3 68-33333/]);
});

test('an import that storage has no room for says so, and stores nothing', async ({ page, baseURL }) => {
  await fillStorage(page, baseURL);
  await openApp(page);
  await startImport(page, 'Drawer.txt', 'TIL\tAlpha.\n');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText(
    /^This browser’s storage is full\..*make room.*Nothing was imported\.$/,
  );
});

test('when site data is cleared under the typist, the open sheet is saved again and a notice says so', async ({
  page,
  baseURL,
}) => {
  await openBlankSheet(page);
  await key(page, '68-1');
  await expect(sheetRows(page)).toHaveText([/68-1/]);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Storage.clearDataForOrigin', {
    origin: new URL(baseURL ?? '').origin,
    storageTypes: 'indexeddb',
  });
  await key(page, '2345');
  await expect(notices(page)).toContainText('missing or damaged in storage');
  await expectSaved(page);
  await page.reload();
  await expect(sheetPanel(page)).toContainText('68-12345');
  expect(await storedRows(page, 'sheets')).toHaveLength(1);
});

test('persistent storage is asked for once, with the first batch of one’s own, and Save now tells of a refusal', async ({
  page,
}) => {
  let asked = 0;
  await page.exposeFunction('ask', () => ++asked < 0);
  await page.addInitScript('navigator.storage.persist = () => ask()');
  await openApp(page);
  expect(asked).toBe(0);
  await key(page, '{Mod+Enter}68-1');
  await expect.poll(() => asked).toBe(1);
  await key(page, '{Mod+S}');
  await expect(notices(page)).toContainText('keep a backup');
  expect(asked).toBe(1);
});

test('storage that never answers is told of', async ({ page }) => {
  await page.addInitScript(() => (IDBFactory.prototype.open = () => new EventTarget() as IDBOpenDBRequest));
  await page.goto('./');
  await expect(page.getByText('storage has not answered yet')).toBeVisible({ timeout: 30_000 });
});

for (const [what, begin, outcome] of [
  ['a search', (page: Page) => key(page, '{Mod+f}carson'), '1 found'],
  ['printing', (page: Page) => key(page, '{Mod+p}'), 'of 1'],
  ['an import', (page: Page) => startImport(page, 'Drawer.txt', 'TIL\tAlpha.\n'), 'Imported 1 sheet'],
] as const)
  test(`${what} that waits for busy storage says so, and goes on when it is free`, async ({ page }) => {
    await openApp(page);
    const release = await page.evaluateHandle(async () => {
      const opening = indexedDB.open('marc-worksheet');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const sheets = opening.result
        .transaction([...opening.result.objectStoreNames], 'readwrite')
        .objectStore('sheets');
      let held = true;
      const hold = () => held && (sheets.get('').onsuccess = hold);
      hold();
      return () => (held = false);
    });
    await begin(page);
    await expect(page.getByText('storage has not answered yet')).toBeVisible({ timeout: 30_000 });
    await release.evaluate((run) => void run());
    await expect(page.locator('body')).toContainText(outcome);
    await expect(page.getByText('storage has not answered yet')).toHaveCount(0);
  });

test('a start reads the batches once', async ({ page }) => {
  await openBlankSheet(page);
  await page.addInitScript(() => {
    const { getAll } = IDBObjectStore.prototype;
    const read: string[] = [];
    Object.assign(window, { read });
    IDBObjectStore.prototype.getAll = function (...given) {
      read.push(this.name);
      return getAll.apply(this, given);
    };
  });
  await page.reload();
  await expectSheet(page, 1);
  expect(await page.evaluate('read.filter((name) => name === "batches").length')).toBe(1);
});
