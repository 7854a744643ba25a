// The work that one key sets off on a 40-line sheet: from keydown through compiling and drawing to layout and paint.
import type { Page } from '@playwright/test';
import { dataCell, key, paste } from '../e2e/support/sheet';
import { withApp } from './withApp';
import { printTable, under } from './table';

const TARGET_MS = 16;
const KEY_GAP_MS = 60;
const TYPED = 'A survey of county libraries, $ with notes on their catalogs and their readers, $ by Jane Doe. '.repeat(
  3,
);
const SHEET = [
  'MPS\tDoe, Jane, $ 1923-',
  'IMP\tNew York, # Foundation for Public Libraries, # 1967.',
  'COL\t98 p. $ illus. $ 24 cm.',
  ...Array.from({ length: 12 }, (_, n) => `GEN\tReport no. ${n + 1} was first issued in the county's own series.`),
  ...Array.from({ length: 12 }, (_, n) => `SUT\tPublic libraries-- District ${n + 1}-- History.`),
  ...Array.from({ length: 12 }, (_, n) => `AEP\tRoe, Richard, $ ${1900 + n}- $ joint author.`),
  'TILX\t',
];

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly data?: { readonly type?: string } };
}

/** For each key, the main thread's time in every task from its keydown to the end of the next paint, in ms. */
function workPerKey(events: readonly TraceEvent[], clock: 'dur' | 'tdur'): number[] {
  const keys = events.filter(({ name, args }) => name === 'EventDispatch' && args?.data?.type === 'keydown');
  const main = events.filter(({ pid, tid }) => pid === keys[0]?.pid && tid === keys[0].tid).sort((a, b) => a.ts - b.ts);
  return keys.map(({ ts: pressed }) => {
    const typed = main.find(({ ts, args }) => ts > pressed && args?.data?.type === 'beforeinput')?.ts ?? pressed;
    const painted = main.find(({ name, ts }) => name === 'Paint' && ts > typed)?.ts ?? typed;
    const tasks = main.filter(({ name, ts, dur = 0 }) => name === 'RunTask' && ts + dur >= pressed && ts <= painted);
    return tasks.reduce((sum, task) => sum + (task[clock] ?? 0), 0) / 1000;
  });
}

async function traceTyping(page: Page): Promise<TraceEvent[]> {
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  await page.keyboard.type(TYPED, { delay: KEY_GAP_MS });
  return (JSON.parse(String(await browser?.stopTracing())) as { traceEvents: TraceEvent[] }).traceEvents;
}

function summary(what: string, times: number[], target = false): Record<string, string | number> {
  const at = (share: number): number => times.toSorted((a, b) => a - b)[Math.floor(times.length * share)] ?? NaN;
  if (times.length !== TYPED.length) throw new Error(`${times.length} of ${TYPED.length} keys were timed.`);
  return {
    'Keydown to paint': what,
    'Median ms': at(0.5).toFixed(1),
    'p95 ms': at(0.95).toFixed(1),
    Target: target ? under(at(0.95), TARGET_MS, 'ms') : '',
  };
}

await withApp(async (page) => {
  while ((await page.locator('[data-line]').count()) > 1) await key(page, '{Alt+Delete}');
  await paste(page, SHEET.join('\n'));
  await dataCell(page, SHEET.length).focus();
  const events = await traceTyping(page);

  await page.goto('about:blank');
  await page.setContent('<textarea cols=80 rows=8></textarea>');
  await page.locator('textarea').focus();
  const bare = await traceTyping(page);
  printTable([
    summary(`${SHEET.length}-line sheet, elapsed`, workPerKey(events, 'dur'), true),
    summary(`${SHEET.length}-line sheet, processor time`, workPerKey(events, 'tdur')),
    summary('Bare textarea, elapsed', workPerKey(bare, 'dur')),
    summary('Bare textarea, processor time', workPerKey(bare, 'tdur')),
  ]);
});
