// Makes sure that the browser tests have a browser. Linux on x64 can use the one among the npm packages.
import { spawnSync } from 'node:child_process';
import { installedBrowser } from '../e2e/support/browser';

const packagedFits = process.platform === 'linux' && process.arch === 'x64';

if (!installedBrowser() && !packagedFits) {
  const { status } = spawnSync('npx playwright install chromium --no-shell', { shell: true, stdio: 'inherit' });
  if (status !== 0) {
    console.error('No browser could be installed. Install Chrome or Chromium, or name one in CHROME_PATH.');
    process.exit(1);
  }
}
