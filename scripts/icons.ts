// Draws the installed app's icons from public/icon.svg: npx tsx scripts/icons.ts
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser';

const ICONS = [
  { name: '192', size: 192, margin: 4, ground: 'none' },
  { name: '512', size: 512, margin: 4, ground: 'none' },
  // The system cuts this one to its own shape, and keeps only the middle for certain.
  { name: 'maskable', size: 512, margin: 17, ground: '#1f5673' },
];

const browser = await chromium.launch(await launchOptions());
for (const { name, size, margin, ground } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin: ${margin}%; background: ${ground}">${readFileSync('public/icon.svg')}`);
  await page.screenshot({ path: `public/icon-${name}.png`, omitBackground: true });
}
await browser.close();
