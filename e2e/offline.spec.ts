import { test as base, expect, type Page } from '@playwright/test';
import { command, downloaded, expectSaved, expectSheet, importFile, sheetRows } from './support/app';
import { startHost } from './support/host';
import { dataCell, key, openNewSheet } from './support/sheet';

type Host = Awaited<ReturnType<typeof startHost>>;

const test = base.extend<{ host: Host }>({
  host: async ({ context }, use) => {
    const host = await startHost();
    const failed: string[] = [];
    context.on('weberror', (error) => failed.push(error.error().message));
    await use(host);
    host.stop();
    expect(host.violations).toEqual([]);
    expect(failed).toEqual([]);
  },
});
test.use({ serviceWorkers: 'allow' });
// Each stores the whole app first.
test.slow();

const SLOW = { timeout: 60_000 };

const notices = (page: Page) => page.getByRole('status', { name: 'Notices' });
const build = (page: Page) => page.locator('script[src]').getAttribute('src');

/** Visits once, and stays until the app is stored. */
async function visit(page: Page, host: Host) {
  await openNewSheet(page, host.url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), SLOW).toBe('activated');
  // What the browser happens to have cached must not pass for what the app stored.
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

async function readScan(page: Page, title: string) {
  const dataTransfer = await page.evaluateHandle(async (words) => {
    const canvas = new OffscreenCanvas(1500, 900);
    const pen = canvas.getContext('2d')!;
    pen.fillStyle = 'white';
    pen.fillRect(0, 0, 1500, 900);
    Object.assign(pen, { fillStyle: 'black', font: '44px monospace' });
    const lines = ['Marlowe, Edith, 1901-1975.', `    ${words}, by Edith Marlowe. Boston,`, 'Harbor Press, 1954.'];
    lines.forEach((line, index) => pen.fillText(line, 150, 150 + index * 62));
    const transfer = new DataTransfer();
    transfer.items.add(new File([await canvas.convertToBlob()], 'card.png', { type: 'image/png' }));
    return transfer;
  }, title);
  await dataCell(page, 1).dispatchEvent('drop', { dataTransfer });
  await page.getByRole('button', { name: 'Add scans' }).click();
  await expect(sheetRows(page).last()).toContainText(title, SLOW);
  await expect(page.getByRole('img', { name: /card\.png/ })).toBeVisible();
}

test('after one visit, files, printing and every screen work with no connection', async ({ page, host }) => {
  await page.addInitScript(() => (window.print = () => undefined));
  await visit(page, host);
  host.disconnect();
  await page.goto(`${host.url}?from=bookmark`);
  await expectSheet(page, 1);

  await importFile(page, 'Drawer 9.txt', 'MPS\tDvořák, Jan.\nTILX\tThe 中 tide.\n');
  await expectSheet(page, 1);
  await key(page, '{Mod+e}');
  await page.getByRole('radio', { name: 'in MARC-8' }).check();
  const marc = await downloaded(page, () => page.getByRole('dialog').getByRole('button', { name: 'Download' }).click());
  expect(marc.bytes.toString('latin1')).toMatch(/Dvo\xe9r\xe2ak.*The \x1b\$1!04/s);

  await page.goto(`${host.url}#/print`);
  const pdf = await downloaded(page, () => page.getByRole('button', { name: 'Download PDF' }).click());
  expect(pdf.bytes.toString('latin1')).toMatch(/^%PDF.*CharisSIL/s);
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  await expect(page.getByText(/^Sent 1 page/)).toBeVisible();

  // The policy holds in a worker too, and the host would have heard of any other breach.
  const worker = page.workers().at(-1)!;
  expect(await worker.evaluate(() => fetch('data:,words').then(String, () => 'refused'))).toBe('refused');
  await expect.poll(() => host.violations).toEqual([expect.stringContaining('"blocked-uri":"data"')]);
  host.violations.pop();

  await page.goto(`${host.url}#/training`);
  await expect(page.getByLabel('Your name')).toBeVisible();
  await page.goto(`${host.url}#/anatomy`);
  await expect(page.getByRole('main')).toContainText('Leader');
  expect(host.served.filter((name) => name.startsWith('ocr/'))).toEqual([]);
});

test('every dialog opens with no connection', async ({ page, host }) => {
  await visit(page, host);
  host.disconnect();
  await key(page, 'Marsh, Ada.{Mod+k}');
  const enabled = page.getByRole('dialog').getByRole('option', { disabled: false });
  await expect(enabled.first()).toBeVisible();
  const titles = (await enabled.allTextContents()).flatMap((words) => /^.*…/.exec(words) ?? []);
  expect(titles.length).toBeGreaterThan(10);
  await key(page, '{Escape}');

  let choosers = 0;
  page.on('filechooser', () => choosers++);
  const opened = page.getByRole('dialog').filter({ hasNot: page.getByRole('combobox', { name: 'Find a command' }) });
  for (const title of titles) {
    await test.step(title, async () => {
      choosers = 0;
      await command(page, title);
      await expect.poll(async () => choosers || page.url().includes('#/') || opened.count()).toBeTruthy();
      await expect(notices(page)).not.toContainText('did not');
      // The first Escape may only cancel the dialog's job.
      await expect.poll(() => key(page, '{Escape}').then(() => page.getByRole('dialog').count())).toBe(0);
      if (page.url().includes('#/')) await page.goto(host.url);
      await expect(dataCell(page, 1)).toBeVisible();
    });
  }
});

test('the text reader is stored when it is first used', async ({ page, host }) => {
  await visit(page, host);
  await readScan(page, 'Rivers of the north');
  host.disconnect();
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
  await page.reload();
  await readScan(page, 'Lakes of the south');
});

test('a new build is announced, and takes over only when asked and no other tab needs the old one', async ({
  page,
  context,
  host,
}) => {
  await visit(page, host);
  const old = await build(page);
  await key(page, 'Marsh, ');
  await page.evaluate(() => (document.body.dataset.visit = 'first'));
  host.publishNextBuild();
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(notices(page)).toContainText('A new version', SLOW);
  await key(page, 'Ada.');
  await expect(dataCell(page, 1)).toHaveText('Marsh, Ada.');
  await expect(page.locator('body')).toHaveAttribute('data-visit', 'first');
  await expectSaved(page);

  const other = await context.newPage();
  await other.goto(host.url);
  await expect(notices(other)).toContainText('A new version');
  await notices(page).getByRole('button', { name: 'Update' }).click();
  await expect(notices(page)).toContainText('open in another tab');
  // The server no longer has this screen's file.
  await other.getByRole('link', { name: 'Training' }).click();
  await expect(other.getByLabel('Your name')).toBeVisible();
  await other.close();

  await dataCell(page, 1).click();
  const mend = await page.evaluateHandle(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room.', 'QuotaExceededError');
    };
    return () => void (IDBObjectStore.prototype.put = put);
  });
  await key(page, '{End} Last');
  await command(page, 'Update MARC Worksheet');
  await expect(notices(page)).toContainText('Some keying is not saved yet');
  await mend.evaluate((run) => run());

  await key(page, ' words');
  await Promise.all([page.waitForEvent('load', SLOW), command(page, 'Update MARC Worksheet')]);
  await expect(dataCell(page, 1)).toHaveText('Marsh, Ada. Last words');
  expect(await build(page)).toBe(old!.replace('assets/', 'assets/next/'));
  await expect(notices(page)).not.toContainText('Update');
});

base('the page carries the policy itself, for a host that sends no headers', async ({ page, baseURL }) => {
  await page.route(baseURL!, async (route) => {
    await route.fulfill({ body: await (await route.fetch()).body(), contentType: 'text/html' });
  });
  await page.addInitScript(() => (navigator.serviceWorker.register = () => Promise.reject(new Error('Refused'))));
  await openNewSheet(page);
  await expect(dataCell(page, 1)).toHaveCSS('white-space', 'break-spaces');
  for (const tag of ['script', 'style']) {
    const refused = page.evaluate((name) => {
      document.head.append(Object.assign(document.createElement(name), { textContent: '/* inline */' }));
      return new Promise((resolve) =>
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective)),
      );
    }, tag);
    expect(await refused).toBe(`${tag}-src-elem`);
  }
});

test('Chromium finds the app installable', async ({ playwright, launchOptions, host }) => {
  // It installs nothing from a private window, which is what a test has by default.
  const context = await playwright.chromium.launchPersistentContext('', launchOptions);
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await page.goto(`${host.url}licenses.txt`);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  test.skip(installabilityErrors.length === 0 && !process.env.CI, 'needs a Chromium that can install apps');
  expect(installabilityErrors).toMatchObject([{ errorId: 'no-manifest' }]);

  await openNewSheet(page, host.url);
  const { errors, manifest } = await session.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'MARC Worksheet', startUrl: host.url, scope: host.url });
  expect(await session.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
  await context.close();
});
