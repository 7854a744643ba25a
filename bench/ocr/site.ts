import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, type InlineConfig, preview } from 'vite';
import { launchOptions } from '../../e2e/support/browser';
import { ocrFiles } from '../../vite.ocr';
import type { BenchPage } from './page';

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Builds the app's reader into a page of its own, and opens that under a base path and a strict policy. */
export async function withReader(
  use: (readCard: BenchPage['readCard'], processorSeconds: () => Promise<number>) => Promise<void>,
): Promise<void> {
  const outDir = mkdtempSync(join(tmpdir(), 'ocr-bench-'));
  const config: InlineConfig = { configFile: false, root: import.meta.dirname, logLevel: 'error', build: { outDir } };
  await build({ ...config, base: './', plugins: [ocrFiles], worker: { format: 'es' } });
  const headers = { 'Content-Security-Policy': POLICY };
  const server = await preview({ ...config, base: '/cards/', preview: { host: '127.0.0.1', port: 0, headers } });
  const browser = await chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    const session = await browser.newBrowserCDPSession();
    await use(
      (card, look) => page.evaluate((job) => (globalThis as BenchPage).readCard(job.card, job.look), { card, look }),
      async () =>
        (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, each) => sum + each.cpuTime, 0),
    );
  } finally {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  }
}
