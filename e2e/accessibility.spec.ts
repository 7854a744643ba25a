import { expect, test } from '@playwright/test';
import { command, expectAccessible, importFile, openApp, sheetPanel } from './support/app';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the screen and its tabs pass axe in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await openApp(page);
    await expectAccessible(page);
    await importFile(page, 'Faulty.txt', 'TIL\tFaulty.\nQQQ\tWhat?\n');
    for (const [index, name] of ['Problems', 'Record', 'Help'].entries()) {
      await page.keyboard.press(`Alt+${index + 1}`);
      await expect(page.getByRole('tabpanel', { name })).toBeVisible();
      await expectAccessible(page);
    }
    await expect(page.getByRole('status', { name: 'Problem count' })).toContainText('1 error');
  });
}

test('every dialog passes axe, and gives the cursor back', async ({ page }) => {
  await openApp(page);
  for (const title of [
    'Export',
    'New batch',
    'Switch batch',
    'Restore from the trash',
    'Keyboard shortcuts',
    'nonesuch',
  ]) {
    await command(page, title);
    await expect(page.getByRole('dialog', { name: title === 'nonesuch' ? 'Commands' : /^(?!Commands)/ })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await expect(sheetPanel(page).locator(':focus')).toHaveCount(1);
  }
});

test('no two commands share a key, and F6 visits each panel', async ({ page }) => {
  await openApp(page);
  for (const name of ['Card and checks', 'Batch', 'Sheet']) {
    await page.keyboard.press('F6');
    await expect(page.getByRole('region', { name, exact: true }).locator(':focus')).toHaveCount(1);
  }
  await page.keyboard.press('F1');
  const keys = page.getByRole('dialog').locator('kbd');
  await expect(keys.first()).toBeVisible();
  const labels = await keys.allTextContents();
  expect(labels.filter((label, index) => labels.indexOf(label) !== index)).toEqual([]);
});

test('at 200% zoom nothing needs scrolling sideways', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await openApp(page);
  for (const part of ['html', 'main']) {
    expect(await page.locator(part).evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  }
  await expectAccessible(page);
});
