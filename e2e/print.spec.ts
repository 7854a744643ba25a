import { execFileSync } from 'node:child_process';
import { expect, test, type Page } from '@playwright/test';
import { needTool } from '../src/testing/shared';
import { downloaded, expectAccessible, expectSheet, importFile, openApp, sheetRows } from './support/app';
import { key } from './support/sheet';

const sheet = (name: string, title: string) => `MPS\t${name}\nTILX\t${title}\nSUT\tTides.\nCAL\tGC301 $ .M3\n`;
const THREE = [
  sheet('Marsh, Ada.', 'Tide tables.'),
  sheet('Dvořák, Jan.', 'Salt <b>marshes</b>.'),
  sheet('Reed, Tom.', 'Mud flats.'),
].join('\n');

const preview = (page: Page) => page.getByRole('region', { name: 'Preview' });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const choose = (page: Page, name: string) => page.getByRole('radio', { name }).check();
const expectPages = (page: Page, count: number) => expect(preview(page).getByRole('status')).toHaveText(`of ${count}`);

async function openPrint(page: Page, text: string) {
  // A headless browser has no print dialog; `page.pdf` prints what the dialog would have.
  await page.addInitScript(() => (window.print = () => undefined));
  await openApp(page);
  await importFile(page, 'Drawer 9.txt', text);
  await expectSheet(page, 1);
  await key(page, '{Mod+p}');
  await expect(page.getByRole('radio', { name: 'Proofs' })).toBeFocused();
}

function readPdf(bytes: Buffer) {
  const boxes = execFileSync(needTool(test.info(), 'pdftotext'), ['-bbox', '-', '-'], { input: bytes }).toString();
  const sizes = [...boxes.matchAll(/<page width="(.+?)" height="(.+?)"/g)].map((found) => found.slice(1).map(Number));
  const words = [...boxes.matchAll(/xMin="(.+?)".*?xMax="(.+?)".*?>(.*)</g)];
  const edges = words.filter((found) => found[3] === 'Marsh,').flatMap((found) => found.slice(1, 3).map(Number));
  return { sizes, edges: edges.sort((a, b) => a - b), text: words.map((found) => found[3]).join(' ') };
}

test('a round of proofs: print, correct, print what changed, mark proofed', async ({ page }) => {
  await openPrint(page, THREE);
  await expectPages(page, 3);
  await expectAccessible(page);
  await key(page, '{Mod+p}');
  await button(page, 'They were not printed').click();
  await expect(page.getByText('does not count')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Mark/ })).toHaveCount(0);
  await button(page, 'Print').click();
  await expect(button(page, 'Mark 3 printed sheets proofed')).toBeVisible();

  await key(page, '{Escape}');
  await expectSheet(page, 1);
  await key(page, ' Lovelace{Mod+p}');
  await expect(button(page, 'Mark 2 printed sheets proofed')).toBeVisible();
  await page.getByLabel('Of these').selectOption('changed');
  await expectPages(page, 1);
  await expect(preview(page)).toContainText('Lovelace');
  const marked = await preview(page).locator('svg').innerHTML();
  await page.getByLabel('Mark changes').uncheck();
  await expect.poll(() => preview(page).locator('svg').innerHTML()).not.toBe(marked);
  await downloaded(page, () => button(page, 'Download PDF').click());

  await button(page, 'Mark 3 printed sheets proofed').click();
  await expect(preview(page)).toContainText('No sheet here has changed');
  await button(page, 'Undo').click();
  await button(page, 'Mark 3 printed sheets proofed').click();
  await expect(page.getByText('Marked 3 sheets proofed.')).toBeVisible();
  await key(page, '{Escape}');
  await expect(button(page, 'Proofed')).toHaveAttribute('aria-pressed', 'true');
  await page.reload();
  await expect(sheetRows(page).filter({ hasText: 'proofed' })).toHaveCount(3);
});

test('the print dialog and the PDF get the same pages at true size, and nothing of the app', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openPrint(page, THREE);
  for (const [what, paper, size] of [
    ['Proofs', 'Letter', [612, 792]],
    ['Proofs', 'A4', [595.3, 841.9]],
    ['Card sets', 'Single cards', [354.3, 212.6]],
  ] as const) {
    await choose(page, what);
    await choose(page, paper);
    const file = await downloaded(page, () => button(page, 'Download PDF').click());
    expect(file.name).toBe(`Drawer 9 ${what.toLowerCase()}.pdf`);
    await expect(page.getByText(/^Downloaded/)).toBeVisible();
    await button(page, 'Print').click();
    await expect(page.getByText(/^Sent \d+ pages/)).toBeVisible();

    const [ours, browsers] = [readPdf(file.bytes), readPdf(await page.pdf({ preferCSSPageSize: true }))];
    expect(browsers.sizes).toHaveLength(ours.sizes.length);
    expect(browsers.edges).toHaveLength(ours.edges.length);
    expect(ours.edges.length).toBeGreaterThan(0);
    for (const [index, edge] of ours.edges.entries()) expect(browsers.edges[index]).toBeCloseTo(edge, 0);
    for (const { sizes, text } of [ours, browsers]) {
      for (const side of [0, 1]) expect(Math.abs((sizes[0]?.[side] ?? 0) - (size[side] ?? 0))).toBeLessThan(1);
      expect(text).toContain('&lt;b&gt;marshes');
      expect(text).not.toMatch(/Download|Export|Commands/);
    }
  }
  await expectAccessible(page);
  await page.reload();
  await choose(page, 'Proofs');
  await expect(page.getByRole('radio', { name: 'A4' })).toBeChecked();
});

test('labels start where the picture says, and a lacking character is named with its sheet', async ({ page }) => {
  await openPrint(page, `${THREE}\nMPS\tLi, Bo.\nTILX\tThe 中 tide.\n`);
  await expect(page.getByRole('list', { name: 'What will not print' })).toContainText(
    'Sheet 4: the typeface lacks 中 (U+4E2D).',
  );
  await preview(page).getByRole('textbox', { name: 'Page' }).fill('4');
  await expect(preview(page).locator('svg')).toContainText('Li, Bo.');

  await choose(page, 'Spine labels');
  await expect(preview(page)).toContainText(/No label for sheet 4.*no call number/);
  const first = preview(page).locator('text', { hasText: 'GC' }).first();
  await expectPages(page, 1);
  const top = Number(await first.getAttribute('y'));
  await choose(page, 'Row 3, column 2');
  await expect.poll(async () => Number(await first.getAttribute('y'))).toBeGreaterThan(top + 72);
  await expectAccessible(page);

  await choose(page, 'Blank worksheets');
  await page.getByLabel('Copies').fill('0');
  await expect(page.getByRole('alert')).toContainText('from 1 to');
  await page.getByLabel('Copies').fill('5');
  await expectPages(page, 5);
});
