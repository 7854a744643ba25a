// A browser with a profile on disk that is killed outright and started again, for the tests and the benchmark.
import { chromium, expect, type Page } from '@playwright/test';
import type { StoredSheet } from '../../app/storage/rows';
import { command, sheetPanel } from './app';
import { launchOptions } from './browser';
import { dataCell } from './sheet';
import { storedRows } from './stored';

export interface Session {
  readonly page: Page;
  /** SIGKILL to the browser and all its processes. The signal is sent before the first `await`. */
  readonly kill: () => Promise<void>;
}

/** Starts the browser on a profile, and waits until the app has opened a sheet with no warning. */
export async function startSession(profile: string, url: string): Promise<Session> {
  const context = await chromium.launchPersistentContext(profile, {
    ...(await launchOptions()),
    serviceWorkers: 'block',
  });
  try {
    const devTools = await context.browser()?.newBrowserCDPSession();
    const processes = (await devTools?.send('SystemInfo.getProcessInfo'))?.processInfo;
    const id = processes?.find(({ type }) => type === 'browser')?.id;
    if (!id) throw new Error('The browser did not give its process id.');
    const page = context.pages()[0] ?? (await context.newPage());
    await page.goto(url);
    await expect(sheetPanel(page).locator(':focus')).toHaveCount(1, { timeout: 60_000 });
    await expect(page.getByRole('alert')).toHaveCount(0);
    const closed = new Promise<unknown>((resolve) => context.once('close', resolve));
    let killed = false;
    return {
      page,
      async kill() {
        // Playwright makes the browser the leader of a process group. Windows has none, and ends the children itself.
        if (!killed) process.kill(process.platform === 'win32' ? id : -id, 'SIGKILL');
        killed = true;
        await closed;
      },
    };
  } catch (error) {
    await context.close();
    throw error;
  }
}

export interface Typed {
  readonly text: string;
  /** For each character, how many milliseconds before the kill it was sent. */
  readonly ages: readonly number[];
}

/** Types figures on a new sheet without a pause, and kills the browser when `moment` comes. */
export async function typeUntilKilled({ page, kill }: Session, moment: () => Promise<unknown>): Promise<Typed> {
  await command(page, 'New sheet');
  await expect(dataCell(page, 1)).toBeEmpty({ timeout: 60_000 });
  await expect(dataCell(page, 1)).toBeFocused();
  const sent: number[] = [];
  let text = '';
  let killedAt = 0;
  async function type(): Promise<void> {
    while (!killedAt) {
      const figure = String(sent.push(performance.now()) % 10);
      text += figure;
      await page.keyboard.press(figure, { delay: 60 }).catch((error: unknown) => {
        if (!killedAt) throw error;
      });
    }
  }
  const killing = moment().finally(() => {
    killedAt = performance.now();
    return kill();
  });
  await Promise.all([type(), killing]);
  return { text, ages: sent.map((time) => killedAt - time) };
}

/** The first line of each stored sheet but the sample, oldest first. It fails unless each sheet has its summary. */
export async function storedTexts(page: Page): Promise<string[]> {
  const sheets = await storedRows<StoredSheet>(page, 'sheets');
  const summaries = await storedRows<{ id: string }>(page, 'summaries');
  expect(summaries.map(({ id }) => id)).toEqual(sheets.map(({ id }) => id));
  return sheets.slice(1).map(({ worksheet }) => worksheet.lines[0]?.data ?? '');
}
