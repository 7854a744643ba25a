// Takes the README's picture of a first visit: npm run build && npx tsx scripts/screenshot.ts
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { openApp } from '../e2e/support/app';
import { launchOptions } from '../e2e/support/browser';

const { E2E_URL } = process.env;
const server = E2E_URL ? undefined : await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'warn' });
const browser = await chromium.launch(await launchOptions());
try {
  const page = await browser.newPage({
    baseURL: E2E_URL ?? server?.resolvedUrls?.local[0],
    serviceWorkers: 'block',
    viewport: { width: 1360, height: 820 },
  });
  await openApp(page);
  await page.keyboard.press('Alt+2');
  await page.waitForLoadState('networkidle');
  await page.screenshot({ path: 'docs/screenshot.png' });
} finally {
  await browser.close();
  await server?.close();
}
