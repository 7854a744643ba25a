// Keys twenty cards in the browser, checks the exported records, and counts the keys against typing them as .mrk.
import { existsSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { command, expectSheet, exportBatch } from '../e2e/support/app';
import { mrkText } from '../src/io/mrk';
import { readFile } from '../src/io/readFile';
import { controlField, withPositions, type MarcRecord } from '../src/record/record';
import { compile } from '../src/worksheet/compile';
import { CARDS, readCards, twentyOf, type Card } from './keying/cards';
import { count, type Count, type Stroke } from './keying/count';
import { keyingFor } from './keying/spell';
import { keysFor } from './keying/typist';
import { withApp } from './withApp';
import { printTable, under } from './table';

const TARGET = 0.75;

if (!existsSync(CARDS)) {
  console.log(`Skipped: needs ${CARDS}.`);
  process.exit();
}

/** All but the leader's lengths, and the local number of a card that has none of its own. */
function isTarget({ leader, fields }: MarcRecord, { target }: Card): boolean {
  const made = {
    leader: withPositions(withPositions(leader, 0, '00000'), 12, '00000'),
    fields: fields.filter(({ tag }) => tag !== '001' || controlField(target, tag)),
  };
  return mrkText(made).normalize() === mrkText(target).normalize();
}

async function keyAndExport(page: Page, cards: readonly Stroke[][]): Promise<MarcRecord[]> {
  await command(page, 'New batch');
  await page.getByRole('radio', { name: /^MARC 21/ }).check();
  await page.getByRole('button', { name: 'Create' }).click();
  await page.getByRole('heading', { name: 'Sheet 1 MARC 21' }).waitFor();
  for (const [index, keys] of cards.entries()) {
    await expectSheet(page, index + 1);
    for (const key of keys) await (typeof key === 'string' ? type(page, key) : page.keyboard.press(key.chord));
  }
  await expectSheet(page, cards.length + 1);
  const records: MarcRecord[] = [];
  for await (const { record } of readFile((await exportBatch(page)).bytes)) if (record) records.push(record);
  return records;
}

async function type(page: Page, text: string): Promise<void> {
  for (const run of text.split(/(\t)/)) await (run === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(run));
}

/** The .mrk typist may copy the card number and a traced series instead of typing them twice. */
function onceOnly({ leader, fields }: MarcRecord): MarcRecord {
  return { leader, fields: fields.filter(({ tag }) => tag !== '001' && tag !== '830') };
}

type Keyed = Card & { readonly keys: Stroke[]; readonly right: boolean };

function ratios(what: string, cards: readonly Keyed[], target?: number): Record<string, string | number> {
  const sheet = count(cards.flatMap(({ keys }) => keys));
  const mrk = count(cards.map((card) => mrkText(card.target)));
  const ratio = (by: keyof Count, against = mrk): string => (sheet[by] / against[by]).toFixed(3);
  return {
    Cards: what,
    Exact: `${cards.filter(({ right }) => right).length} of ${cards.length}`,
    Sheet: sheet.presses,
    '.mrk': mrk.presses,
    Ratio: ratio('presses'),
    'Modifiers free': ratio('strokes'),
    'No 001 or 830': ratio('presses', count(cards.map((card) => mrkText(onceOnly(card.target))))),
    Target: target ? under(sheet.presses / mrk.presses, target, 'of .mrk') : '',
  };
}

const cards = await readCards();
const all = cards.map((card): Keyed => {
  const keying = keyingFor(card.target);
  return { ...card, keys: keysFor(keying), right: isTarget(compile(keying.sheet).record, card) };
});
const chosen = twentyOf(all);
const exported = await withApp((page) =>
  keyAndExport(
    page,
    chosen.map(({ keys }) => keys),
  ),
);
const twenty = chosen.map((card, index): Keyed => {
  const record = exported[index] ?? { leader: '', fields: [] };
  const right = isTarget(record, card);
  if (!right) console.error(`Wanted:\n${mrkText(card.target)}Exported:\n${mrkText(record)}`);
  if (!right) process.exitCode = 1;
  return { ...card, right };
});
printTable([
  ...twenty.map((card) => ratios(`${card.set} ${card.number}, ${card.language}`, [card])),
  ratios('These, in the browser', twenty, TARGET),
  ratios('Every card, compiled only', all),
]);
