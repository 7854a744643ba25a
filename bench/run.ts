// Runs every bench/*.bench.ts, or those whose names hold one of the arguments, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const SUFFIX = '.bench.ts';

const names = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length))
  .sort();
const wanted = process.argv.slice(2);

const unknown = wanted.find((word) => !names.some((name) => name.includes(word)));
if (unknown !== undefined) {
  console.error(`No benchmark is called "${unknown}". There are: ${names.join(', ')}.`);
  process.exit(2);
}

for (const name of names.filter((each) => wanted.length === 0 || wanted.some((word) => each.includes(word)))) {
  console.log(`\n## ${name}\n`);
  const file = join(import.meta.dirname, name + SUFFIX);
  if (spawnSync(process.execPath, ['--import', 'tsx', file], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
