import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from '@playwright/test';
import { findOnPath } from '../../src/testing/findOnPath';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function usualPlaces(): string[] {
  const programs = process.env.ProgramFiles ?? 'C:\\Program Files';
  return [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    `${programs}\\Google\\Chrome\\Application\\chrome.exe`,
    `${programs} (x86)\\Microsoft\\Edge\\Application\\msedge.exe`,
  ];
}

/** A browser already on this machine: the one named in CHROME_PATH, one on PATH, or Playwright's own. */
export function installedBrowser(): string | undefined {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH names ${named}, which does not exist.`);
  if (named) return named;
  return [...COMMANDS.map(findOnPath), ...usualPlaces(), chromium.executablePath()].find(
    (path) => path !== undefined && existsSync(path),
  );
}

/** The Linux build that comes as an npm package, for a machine that has nothing but Node. */
async function packagedBrowser(): Promise<string> {
  // Told that it is on its home system, the package also unpacks the libraries and fonts that a bare machine lacks.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

/** How to start a Chromium for tests, benchmarks and screenshots. */
export async function launchOptions(): Promise<LaunchOptions> {
  return {
    executablePath: installedBrowser() ?? (await packagedBrowser()),
    args: ['--disable-gpu', '--disable-quic'],
  };
}
