import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,app,components,scripts}/**/*.test.{ts,tsx}'],
    // Generous, so that a slow or busy machine does not fail a test that is right.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
