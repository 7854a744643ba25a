// Import, search and typing with a long batch stored on disk: `tsx bench/store.bench.ts [RECORDS]`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { startImport } from '../e2e/support/app';
import { launchOptions } from '../e2e/support/browser';
import { dataCell } from '../e2e/support/sheet';
import { serveSite } from './site';
import { printTable, under } from './table';

const RECORDS = Number(process.argv[2] ?? 100_000);
const NAMES = ['Dvořák', 'Marsh', 'Ørsted', 'Okafor', 'Núñez', 'Lindqvist', 'Brontë'];
const TOPICS = ['tides', 'county libraries', 'soils', 'folk songs', 'bridges'];
const SEARCHES = ['dvorak', 'a', 'nunez soils', 'survey 77', 'nonesuch', 'orsted folk', 'ma', 'county', '12', 'bronte'];
const TYPED = ' With notes on their catalogs and their readers.'.repeat(3);

if (!Number.isInteger(RECORDS) || RECORDS < 1) throw new Error('Give the number of records, such as 5000.');

function sheet(_: unknown, index: number): string {
  const topic = TOPICS[index % TOPICS.length];
  const title = `A survey of ${topic} in district ${(index * 7919) % RECORDS}.`;
  return `MPS\t${NAMES[index % NAMES.length]}, Ann.\nTILX\t${title}\nIMP\tBoston, # Hill, # ${1900 + (index % 68)}.\n`;
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** From the text's arrival in the box to the frame that shows the answer. */
function search(page: Page, text: string): Promise<number> {
  return page.evaluate(async (words) => {
    document.querySelector<HTMLInputElement>('[type=search]')?.select();
    const start = performance.now();
    document.execCommand('insertText', false, words);
    while (!document.querySelector(`[data-found="${words}"]`)) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  }, text);
}

/** For each key, from its press until it has been handled and laid out. Waiting behind a save counts. */
async function typing(page: Page): Promise<number[]> {
  await dataCell(page, 2).focus();
  const times = await page.evaluateHandle(() => {
    const all: number[] = [];
    const { port1, port2 } = new MessageChannel();
    let pressed = 0;
    port1.onmessage = () => document.body.offsetHeight && all.push(performance.now() - pressed);
    addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
    addEventListener('beforeinput', () => port2.postMessage(0), true);
    return all;
  });
  await page.keyboard.type(TYPED, { delay: 60 });
  const all = await times.jsonValue();
  if (all.length !== TYPED.length) throw new Error(`${all.length} of ${TYPED.length} keys were timed.`);
  return all;
}

function row(what: string, times: number[], target?: number): Record<string, string> {
  const at = (share: number): number => times.toSorted((a, b) => a - b)[Math.floor(times.length * share)] ?? NaN;
  return {
    [`${RECORDS.toLocaleString('en')} three-line sheets`]: what,
    'Median ms': at(0.5).toFixed(1),
    'p95 ms': times.length > 1 ? at(0.95).toFixed(1) : '',
    Target: target ? under(at(0.95), target, 'ms') : '',
  };
}

const profile = mkdtempSync(join(tmpdir(), 'marc-worksheet-'));
const server = await serveSite();
const browser = await chromium.launchPersistentContext(profile, {
  ...(await launchOptions()),
  serviceWorkers: 'block',
  baseURL: server.resolvedUrls?.local[0],
});
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto('./');
  const sample = await typing(page);
  await startImport(page, 'long.txt', Array.from({ length: RECORDS }, sheet).join('\n'));
  const importing = await timed(() => page.getByRole('dialog', { name: 'Import report' }).waitFor({ timeout: 0 }));
  const opening = await timed(() => page.reload().then(() => dataCell(page, 2).waitFor()));
  await page.getByRole('searchbox').focus();
  const first = await search(page, 'tides');
  const searches: number[] = [];
  for (const words of [...SEARCHES, ...SEARCHES, ...SEARCHES]) searches.push(await search(page, words));
  await page.getByRole('button', { name: 'Show all' }).click();
  printTable([
    row('Import', [importing]),
    row('Reload', [opening]),
    row('Search straight after the reload', [first]),
    row('Search', searches, 200),
    row('A key', await typing(page), 16),
    row('A key, with only the sample stored', sample),
  ]);
} finally {
  await browser.close();
  await server.close();
  rmSync(profile, { recursive: true });
}
