import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser';
import { openNewSheet } from '../e2e/support/sheet';
import { serveSite } from './site';

/** Serves the built app and gives `work` a blank sheet in it. */
export async function withApp<T>(work: (page: Page) => Promise<T>): Promise<T> {
  const browser = await chromium.launch(await launchOptions());
  const server = await serveSite();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    await openNewSheet(page, server.resolvedUrls?.local[0]);
    return await work(page);
  } finally {
    await browser.close();
    await server.close();
  }
}
