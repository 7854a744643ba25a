import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { makeSet, writeSet } from '../src/training/exerciseSet';
import { readLesson } from '../src/training/lesson';
import { readResults } from '../src/training/results';
import { modelSheet } from '../src/training/task';
import { parseWorksheetText } from '../src/worksheet/text';
import { card, downloaded, expectAccessible, openApp } from './support/app';
import { dataCell, key, keyedLines, row, tagCell } from './support/sheet';
import { addLearner, expectExercise, feedback, keyAnswer, openSet, takeSet } from './support/training';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const heading = (page: Page, name: string) => page.getByRole('heading', { name });
const lesson = readLesson(read('../src/training/lessons/01-tags.yaml'));
const sheets = parseWorksheetText(
  ['Marsh, Ada.', 'Reed, Tom.']
    .map((name) => `MPS  ${name}\nTILX  Tide tables.\nIMP  Boston, # Quay Press, # 1961.\nCOL  90 p. $$ 21 cm.\n`)
    .join('\n'),
).map(({ sheet }) => sheet);
const cards = (minutes?: number) =>
  makeSet(sheets, { title: 'Drawer 4', kinds: ['card'], count: 2, seed: 1, minutes }).set;

test('a lesson from start to finish, then its review, with the real batch untouched', async ({ page }) => {
  test.slow();
  await openApp(page);
  const real = await keyedLines(page);
  await addLearner(page, 'Ada');
  await expectAccessible(page);
  await key(page, '{Mod+Enter}');
  await expect(page.getByRole('region', { name: 'Worked example' })).toContainText('Silent spring');
  await expectAccessible(page);
  await key(page, '{Mod+Enter}');
  await expectExercise(page, 1);

  await key(page, 'MEP');
  await expect(page.getByRole('listbox')).toHaveCount(0);
  await expect(row(page, 1)).not.toContainText(/surname|100/);
  await key(page, '{Mod+a}MPF{Alt+h}');
  await expect(page.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);
  await page.reload();
  await expect(tagCell(page, 1)).toHaveValue('MPF');
  await expectExercise(page, 1);
  await key(page, '{Mod+Enter}');
  await expect(feedback(page)).toContainText(/Not yet.*Indicator.*You keyed.*Wanted.*The rule/);
  await expectAccessible(page);
  await key(page, 'X{Backspace}');
  await expect(feedback(page)).toContainText('At your last check');
  await key(page, '{Alt+t}');
  await expect(feedback(page)).toBeEmpty();
  await key(page, '10010{Mod+Enter}');
  await expect(feedback(page)).toContainText('Right.');
  await key(page, '{Mod+Enter}');

  await expectExercise(page, 2);
  await expect(page.locator('[data-element], [data-problem], [data-boxes]')).toHaveCount(0);
  await key(page, '{Alt+a}');
  await expect(page.getByRole('table', { name: 'The answer' })).toContainText('IMP');
  await key(page, '{Mod+Enter}');
  for (const [index, exercise] of [...lesson.exercises.entries()].slice(2)) {
    await expectExercise(page, index + 1);
    await keyAnswer(page, modelSheet(exercise, index % 2 ? 'numeric' : 'mnemonic'));
    await expect(page.locator('[data-element], [data-problem]')).toHaveCount(0);
    await key(page, '{Mod+Enter}');
    await expect(feedback(page)).toContainText('Right.');
    await key(page, '{Mod+Enter}');
  }
  const count = lesson.exercises.length;
  await expect(page.getByText(`${count - 2} of ${count} right at the first try`)).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Progress' }).click();
  await expect(page.getByRole('row', { name: lesson.title })).toContainText('%');
  await expect(page.getByText('2 exercises to try again')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Review now' }).click();
  await expectExercise(page, 1);
  await key(page, 'MPS{Mod+Enter}');
  await page.getByRole('link', { name: 'Course' }).click();
  await expect(page.getByText('1 exercise to try again')).toBeVisible();

  await addLearner(page, 'Ben');
  await expect(page.getByText('Whatever you miss')).toBeVisible();
  await page.getByRole('link', { name: 'Worksheet' }).click();
  await expect.poll(() => keyedLines(page)).toEqual(real);
});

test('a foreign file is refused, and a dropped set is practised, not imported', async ({ page }) => {
  await addLearner(page, 'Ada', 'Numeric');
  await openSet(page, '{"shopping": []}', 'list.json');
  await expect(page.getByRole('alert')).toContainText(/list\.json.*not opened.*exercise set/);
  const set = cards();
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'set.json'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, writeSet(set));
  await expectExercise(page, 1);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  const { bytes } = await takeSet(page, (index) => keyAnswer(page, modelSheet(set.exercises[index]!, 'numeric')));
  expect(readResults(bytes.toString())).toMatchObject({ learner: 'Ada', attempts: [{ score: 1 }, { score: 1 }] });
});

test('an exercise skipped in a practice set counts as 0', async ({ page }) => {
  await addLearner(page, 'Ada');
  const set = cards();
  await openSet(page, writeSet(set));
  await expectExercise(page, 1);
  await key(page, '{Alt+PageDown}');
  await expectExercise(page, 2);
  await keyAnswer(page, modelSheet(set.exercises[1]!, 'mnemonic'));
  await key(page, '{Alt+PageDown}');
  await expect(page.locator('summary')).toHaveText([/^Skipped/, /Right/]);
  const { bytes } = await downloaded(page, () => key(page, '{Mod+Enter}'));
  expect(readResults(bytes.toString()).attempts.map(({ score }) => score)).toEqual([0, 1]);
});

test('a proof shows its card, and a learner is renamed and deleted', async ({ page }) => {
  await addLearner(page, 'Ben');
  await addLearner(page, 'Ada');
  await page.goto('./#/training/work/whole-cards');
  await expectExercise(page, 1);
  await key(page, '{Alt+a}{Alt+PageDown}');
  await expect(card(page)).toContainText('458 p.');

  const edit = page.getByRole('button', { name: 'Rename or delete' });
  await edit.click();
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await key(page, 'ben{Enter}');
  await expect(page.getByRole('dialog')).toContainText('ben is already here');
  await expectAccessible(page);
  await key(page, '{Mod+a}Ada M.{Enter}');
  await expect(page.getByText('Ada M.')).toBeVisible();
  await edit.click();
  await page.getByRole('button', { name: 'Delete…', exact: true }).click();
  await expect(page.getByRole('dialog', { name: 'Delete Ada M.?' })).toBeVisible();
  await page.getByRole('button', { name: 'Delete the learner' }).click();
  await expect(page.getByRole('region', { name: 'Learners' }).getByRole('button')).toHaveText(['Ben']);
  const left = await page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('marc-worksheet-training'));
    const count = (name: string) => done(database.transaction(name).objectStore(name).count());
    return Promise.all(['rounds', 'attempts', 'reviews'].map(count));
  });
  expect(left).toEqual([0, 0, 0]);
});

test('a timed test gives no help, keeps its clock over a reload and ends by itself', async ({ page }) => {
  await page.clock.setFixedTime('2026-03-02T10:00:00Z');
  await addLearner(page, 'Ada');
  const set = cards(10);
  await openSet(page, writeSet(set));
  await page.getByRole('button', { name: 'Start the test' }).click();
  await expectExercise(page, 1);
  await expect(page.getByRole('button', { name: /Hint|Show answer|Check/ })).toHaveCount(0);
  await keyAnswer(page, modelSheet(set.exercises[0]!, 'mnemonic'));
  await key(page, '{Mod+Enter}');
  await expectExercise(page, 2);
  await page.clock.setFixedTime('2026-03-02T10:04:00Z');
  await page.reload();
  await expect(page.getByRole('timer')).toHaveText('6:00');
  await expectAccessible(page);
  await page.clock.setFixedTime('2026-03-02T10:10:01Z');
  await expect(page.getByText('Time is up. 1 of 2 right.')).toBeVisible();
  const { bytes } = await downloaded(page, () => key(page, '{Mod+Enter}'));
  expect(readResults(bytes.toString()).attempts.map(({ score }) => score)).toEqual([1, 0]);
});

test('version 1 of the stored practice opens', async ({ page }) => {
  await page.goto('./#/training');
  await expect(heading(page, 'New here?')).toBeVisible();
  await page.evaluate(
    async (tables: Record<string, unknown[]>) => {
      const opening = indexedDB.open('marc-worksheet-training');
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const writing = opening.result.transaction(Object.keys(tables), 'readwrite');
      for (const [name, rows] of Object.entries(tables)) for (const one of rows) writing.objectStore(name).put(one);
      await new Promise((resolve) => (writing.oncomplete = resolve));
    },
    JSON.parse(read('fixtures/training.v1.json')),
  );
  await page.reload();
  await expect(page.getByRole('button', { name: 'Ada' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Ada' }).click();
  await expect(page.getByText('1 exercise to try again')).toBeVisible();
  await page.getByRole('button', { name: 'Go on with' }).click();
  await expect(tagCell(page, 1)).toHaveValue('245');
  await expect(dataCell(page, 1)).toHaveText('The wind in the willows.');
  await page.goto('./#/training/trainer/results');
  await expect(page.getByRole('table', { name: 'Scores and faults' })).toContainText('BoWeek 1');
});
