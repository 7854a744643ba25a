import { expect, test, type Page } from '@playwright/test';
import { violations } from './support/audit';

const box = (page: Page, id: string) => page.locator(`[data-box="${id}"]`);
const dataOf = (page: Page, tag: string) =>
  page
    .locator('[data-line]')
    .filter({ has: page.locator(`[data-cell=tag][value="${tag}"]`) })
    .locator('[data-cell=data]');

test.beforeEach(async ({ page }) => {
  await page.goto('./');
  await expect(page.locator('[data-sheet] :focus')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(dataOf(page, 'MEP')).toBeVisible();
});

test('the boxes are filled by keyboard, by code or by name, and reach the record', async ({ page }) => {
  const { keyboard } = page;
  await box(page, '1').focus();
  await keyboard.type('x');
  await keyboard.press('ArrowRight');
  await keyboard.type('-\n ');
  await keyboard.press('ArrowDown');
  await expect(box(page, '8')).toBeFocused();

  await keyboard.type('#11=s\n1967#14=new york');
  await expect(page.getByRole('option', { name: 'NYU New York' })).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await keyboard.press('Tab');
  await keyboard.type('plates, maps');
  await keyboard.press('Tab');
  await keyboard.type(' ');
  await keyboard.press('ArrowDown');
  await keyboard.press('ArrowDown');
  await keyboard.type('\n#entered=1968-01-15');

  const filled = { 1: 'X', 2: '-', 3: 'X', 11: 's', 12: '1967', 14: 'NYU', 15: 'BF', 16: 'B', entered: '1968-01-15' };
  for (const [id, value] of Object.entries(filled)) await expect(box(page, id)).toHaveValue(value);
  await page.getByRole('tab', { name: 'Record' }).click();
  await expect(page.getByRole('row', { name: /^008/ })).toContainText(/680115s1967\s+nyubf\s+b\s+101/);
  expect(await violations(page)).toEqual([]);
});

test('a derived value is shown as derived, gives way to typing and comes back on undo', async ({ page }) => {
  await dataOf(page, 'IMP').click();
  await page.keyboard.type('Boston, # Little, Brown, # 1962.');
  await expect(box(page, '12')).toHaveValue('');
  await expect(box(page, '12')).toHaveAttribute('placeholder', '1962');
  await expect(box(page, '14')).toHaveAccessibleDescription('Derived: MAU. Massachusetts');

  await box(page, '12').fill('1926');
  await expect(box(page, '12')).toHaveAccessibleDescription(/1962/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(box(page, '12')).toHaveValue('');
  await expect(box(page, '12')).toHaveAccessibleDescription('Derived: 1962');
});

test('a wrong code is kept as typed, and its problem leads back to the box and its help', async ({ page }) => {
  await box(page, '14').focus();
  await page.keyboard.type('fra');
  await page.keyboard.press('Tab');
  await expect(box(page, '14')).toHaveValue('fra');
  await expect(box(page, '14')).toHaveAttribute('aria-invalid', 'true');

  await page.getByRole('button', { name: /^Error · box 14/ }).click();
  await expect(box(page, '14')).toBeFocused();
  await page.getByRole('tab', { name: 'Help' }).click();
  await expect(page.getByRole('heading', { name: '14 Country' })).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test('special letters and diacritics are typed by name', async ({ page }) => {
  const { keyboard } = page;
  await dataOf(page, 'MEP').click();
  for (const [before, name] of [
    ['', 'L slash'],
    ['', 'o acute'],
    ['dz', 'acute'],
  ] as const) {
    await keyboard.type(before);
    await keyboard.press('F2');
    await expect(page.getByRole('combobox', { name: 'Find a character by name' })).toBeFocused();
    if (before) expect(await violations(page)).toEqual([]);
    await keyboard.type(`${name}\n`);
    await expect(dataOf(page, 'MEP')).toBeFocused();
  }
  await expect(dataOf(page, 'MEP')).toContainText(/Łód(ź|z\u0301)/);
});

test('Alt+B fills the empty boxes that the wording suggests, as one step', async ({ page }) => {
  await box(page, '8').fill('-');
  await dataOf(page, 'SUT').fill('Cats--Fiction.');
  await dataOf(page, 'GEN').fill('Includes index.');
  await page.keyboard.press('Alt+b');
  await expect(page.getByText('Filled box 4 (Index).')).toBeVisible();
  await expect(box(page, '4')).toHaveValue('X');
  await expect(box(page, '8')).toHaveValue('-');
  await expect(dataOf(page, 'GEN')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(box(page, '4')).toHaveValue('');
  await expect(dataOf(page, 'GEN')).toHaveText('Includes index.');
});
