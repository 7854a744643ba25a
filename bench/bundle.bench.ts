// The JavaScript that a real browser fetches for a first visit, workers and lazy imports included.
// What the service worker stores after the first screen is counted apart.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../e2e/support/browser';
import { printTable, under } from './table';

const TARGET_KB = 350;
const site = process.env.E2E_DIST ?? 'dist/app';

const server = await preview({ build: { outDir: site }, preview: { host: '127.0.0.1', port: 0 }, logLevel: 'warn' });
const browser = await chromium.launch(await launchOptions());
const scripts = new Set<string>();
try {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  page.context().on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (/\.m?js$/.test(pathname)) scripts.add(pathname);
  });
  await page.goto(server.resolvedUrls?.local[0] ?? '', { waitUntil: 'networkidle' });
  // A page that failed to start would fetch too little, and pass.
  await page.locator('input, [contenteditable]').filter({ visible: true }).first().waitFor();
} finally {
  await browser.close();
  await server.close();
}

const gzippedKb = (name: string): number => gzipSync(readFileSync(join(site, name))).length / 1000;

const sizes = [...scripts].map((name) => ({ name, kb: gzippedKb(name) }));
const total = sizes.reduce((sum, { kb }) => sum + kb, 0);
printTable([
  ...sizes.map(({ name, kb }) => ({ JavaScript: name, 'KB gzipped': kb.toFixed(1), Target: '' })),
  { JavaScript: 'First screen', 'KB gzipped': total.toFixed(1), Target: under(total, TARGET_KB, 'KB') },
]);

const stored = readFileSync(join(site, 'serviceWorker.js'), 'utf8').match(/(?<="url":")[^"]+/g) ?? [];
const megabytes = (kbOf: (name: string) => number): string =>
  (stored.reduce((sum, name) => sum + kbOf(name), 0) / 1000).toFixed(1);
console.log();
printTable([
  {
    'Files stored for offline use': stored.length,
    MB: megabytes((name) => statSync(join(site, name)).size / 1000),
    'MB gzipped': megabytes(gzippedKb),
  },
]);
