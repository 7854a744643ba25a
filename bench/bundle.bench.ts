// The JavaScript that a real browser fetches for a first visit, workers and lazy imports included.
// What the service worker stores after the first screen is counted apart.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser';
import { serveSite, SITE } from './site';
import { printTable, under } from './table';

const TARGET_KB = 350;

const server = await serveSite();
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

const gzippedKb = (name: string): number => gzipSync(readFileSync(join(SITE, name))).length / 1000;

const sizes = [...scripts].map((name) => ({ name, kb: gzippedKb(name) }));
const total = sizes.reduce((sum, { kb }) => sum + kb, 0);
printTable([
  ...sizes.map(({ name, kb }) => ({ JavaScript: name, 'KB gzipped': kb.toFixed(1), Target: '' })),
  { JavaScript: 'First screen', 'KB gzipped': total.toFixed(1), Target: under(total, TARGET_KB, 'KB') },
]);

const stored = readFileSync(join(SITE, 'serviceWorker.js'), 'utf8').match(/(?<="url":")[^"]+/g) ?? [];
const megabytes = (kbOf: (name: string) => number): string =>
  (stored.reduce((sum, name) => sum + kbOf(name), 0) / 1000).toFixed(1);
console.log();
printTable([
  {
    'Files stored for offline use': stored.length,
    MB: megabytes((name) => statSync(join(SITE, name)).size / 1000),
    'MB gzipped': megabytes(gzippedKb),
  },
]);
