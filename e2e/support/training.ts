import { expect, type Page } from '@playwright/test';
import { chooseFiles, downloaded } from './app';
import { key } from './sheet';

export const feedback = (page: Page) => page.getByRole('status', { name: 'Feedback' });

/** Opens training as a new learner, on the course page. */
export async function addLearner(page: Page, name: string, tags: 'Mnemonic' | 'Numeric' = 'Mnemonic') {
  await page.goto('./#/training');
  const [field, change] = [page.getByLabel('Your name'), page.getByRole('button', { name: 'Change learner' })];
  await expect(field.or(change)).toBeVisible();
  if (await change.isVisible()) await change.click();
  await field.fill(name);
  await page.getByRole('radio', { name: tags }).check();
  await page.getByRole('button', { name: 'Begin' }).click();
  await expect(page.getByRole('heading', { name: 'The course' })).toBeVisible();
}

/** Opens a trainer's file from the course page. */
export async function openSet(page: Page, content: string | Buffer, name = 'set.json') {
  await chooseFiles(page, () => page.getByRole('button', { name: 'Open a set' }).click(), {
    name,
    mimeType: 'application/json',
    buffer: Buffer.from(content),
  });
}

/** Waits until this exercise is open with the cursor on its sheet. */
export async function expectExercise(page: Page, number: number) {
  await expect(page.getByRole('heading', { name: new RegExp(`^Exercise ${number} of`) })).toBeVisible();
  await expect(page.locator('[data-sheet] :focus')).toHaveCount(1);
}

/** Empties the sheet, then keys these lines and boxes on it. */
export async function keyAnswer(
  page: Page,
  { lines, boxes = {} }: { lines: readonly { tag: string; data: string }[]; boxes?: Record<string, string> },
) {
  const rows = page.locator('[data-line]');
  await rows.first().locator('[data-cell=tag]').focus();
  await key(page, '{Alt+Delete}'.repeat(await rows.count()));
  for (const [index, { tag, data }] of lines.entries()) {
    if (index > 0) await key(page, '{Shift+Enter}');
    await rows.nth(index).locator('[data-cell=tag]').fill(tag);
    await key(page, '\t');
    await page.keyboard.insertText(data);
    await expect(rows.nth(index).locator('[data-cell=data]')).toHaveText(data);
  }
  for (const [box, value] of Object.entries(boxes)) {
    await page.locator(`[data-box="${box}"]`).focus();
    await page.keyboard.type(value);
  }
}

/** Works through the set just opened, practice or test, and gives the result file. `answer` keys each exercise, from 0. */
export async function takeSet(page: Page, answer: (index: number) => Promise<unknown> = async () => {}) {
  const [start, steps] = [
    page.getByRole('button', { name: 'Start the test' }),
    page.getByRole('navigation', { name: 'Exercises' }),
  ];
  await expect(start.or(steps)).toBeVisible();
  const timed = await start.isVisible();
  if (timed) await start.click();
  await expectExercise(page, 1);
  for (let index = 0, count = await steps.getByRole('button').count(); index < count; index++) {
    await expectExercise(page, index + 1);
    await answer(index);
    await key(page, '{Mod+Enter}');
    if (timed) continue;
    await expect(feedback(page)).not.toBeEmpty();
    await key(page, '{Mod+Enter}');
  }
  if (timed) await page.getByRole('button', { name: 'Hand in the test' }).click();
  return downloaded(page, () => page.getByRole('button', { name: 'Save result file' }).click());
}
