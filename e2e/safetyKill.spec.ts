// `npm run bench kill` makes 50 such kills, and times what each costs.
import { expect, test as base } from '@playwright/test';
import { sheetRows, startImport } from './support/app';
import { startSession, storedTexts, typeUntilKilled, type Session } from './support/kill';
import { storedRows } from './support/stored';

const test = base.extend<{ restart: () => Promise<Session> }>({
  restart: async ({ baseURL }, provide, testInfo) => {
    let session: Session | undefined;
    test.slow();
    await provide(async () => (session = await startSession(testInfo.outputPath('profile'), baseURL ?? '')));
    await session?.kill();
  },
});

test('killed mid-typing, the store opens with all that had been saved, though the typing never paused', async ({
  restart,
}) => {
  let session = await restart();
  let before: string[] = [];
  for (const listed of ['123456', '1234567890123']) {
    const row = sheetRows(session.page).nth(before.length);
    const { text } = await typeUntilKilled(session, () => expect(row).toContainText(listed, { timeout: 60_000 }));
    session = await restart();
    const texts = await storedTexts(session.page);
    const kept = texts.at(-1) ?? '';
    expect(texts).toEqual([...before, text.slice(0, Math.max(kept.length, listed.length))]);
    await expect(sheetRows(session.page).last()).toContainText(listed);
    before = texts;
  }
});

test('killed while an import is being stored, the batch is whole or absent', async ({ restart }) => {
  const count = 6000;
  const { page, kill } = await restart();
  await startImport(page, 'Long.txt', Array.from({ length: count }, (_, at) => `TIL\tBook ${at}.\n`).join('\n'));
  await page.evaluate(async () => {
    while (!/Saving sheets|Import report/.test(document.body.innerText)) await new Promise(requestAnimationFrame);
  });
  await kill();

  const after = (await restart()).page;
  const batches = await storedRows<{ name: string }>(after, 'batches');
  const found = [batches.map(({ name }) => name).join(), (await storedTexts(after)).length];
  expect([
    ['Sample', 0],
    ['Sample,Long', count],
  ]).toContainEqual(found);
});
