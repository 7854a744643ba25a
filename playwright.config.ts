import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser';

// E2E_PORT and E2E_DIST let several runs build and serve at once; E2E_URL uses a server that is already running.
const port = process.env.E2E_PORT ?? '21968';
const site = process.env.E2E_DIST ?? 'dist/app';
const url = process.env.E2E_URL ?? `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    baseURL: url,
    viewport: { width: 1280, height: 720 },
    launchOptions: await launchOptions(),
    // Storing the whole app for every test would be slow. e2e/offline.spec.ts allows it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
  webServer: process.env.E2E_URL
    ? undefined
    : {
        command: `npx vite build --logLevel warn --outDir "${site}" && npx tsx e2e/support/serve.ts ${port} "${site}"`,
        url,
        timeout: 180_000,
      },
});
