import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findOnPath } from './findOnPath';

/** The part of a Vitest test's context that skips it with a reason. Playwright's `testInfo` fits too. */
interface Skippable {
  skip(condition: boolean, reason: string): void;
}

/** Skips the test, saying why. In CI nothing may skip, so there it fails instead. */
function need(test: Skippable, present: boolean, what: string): void {
  if (!present && process.env.CI) throw new Error(`This test needs ${what}, and no test may skip in CI.`);
  test.skip(!present, `needs ${what}`);
}

/** The path of a file in e2e/fixtures, which every clone has. */
export function fixturePath(name: string): string {
  return fileURLToPath(new URL(`../../e2e/fixtures/${name}`, import.meta.url));
}

/** The path of a file or folder under ../shared: `it('…', (test) => read(needShared(test, 'data/records/modern.mrc')))`. */
export function needShared(test: Skippable, name: string): string {
  const path = fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));
  need(test, existsSync(path), `../shared/${name}`);
  return path;
}

/** The path of an outside command such as `yaz-marcdump`. */
export function needTool(test: Skippable, command: string): string {
  const path = findOnPath(command);
  need(test, path !== undefined, `the ${command} command`);
  return path ?? command;
}

/** The path of a Perl that has this module. */
export function needPerlModule(test: Skippable, module: string): string {
  const perl = needTool(test, 'perl');
  need(test, spawnSync(perl, [`-M${module}`, '-e1']).status === 0, `Perl's ${module}`);
  return perl;
}
