// Gives each reader many damaged files, in a process that is watched for crashes, hangs and runaway memory.
// `npm run mutate -- [TRIALS] [READER]`. A file that a reader fails on is kept in the folder for temporary files.
import { fork, spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TARGETS, type Target } from '../src/testing/mutation/targets';
import { trialFile } from '../src/testing/mutation/trial';

const HANG_SECONDS = 30;
const HEAP_MEGABYTES = 256;

const [count = '5000', wanted = ''] = process.argv.slice(2);
const trials = Number(count);
const isWanted = (name: string): boolean => name.toLowerCase().includes(wanted.toLowerCase());
const targets = TARGETS.filter(({ name }) => isWanted(name));

/** The watched process says which trial it is about to make, so that one it never comes back from is known. */
async function makeTrials(): Promise<void> {
  for (const [index, target] of targets.entries()) {
    let read = 0;
    for (let number = 0; number < trials; number++) {
      await new Promise((sent) => process.send?.([index, number], undefined, undefined, sent));
      if ((await target.read(trialFile(target, number))) > 0) read++;
    }
    console.log(`${target.name}: ${read} read in whole or part, ${trials - read} refused.`);
  }
  process.disconnect();
}

function keep(target: Target, number: number, what: string): void {
  const path = join(mkdtempSync(join(tmpdir(), 'mutate-')), `trial-${number}`);
  writeFileSync(path, trialFile(target, number));
  console.error(`${target.name} ${what} on ${path}`);
}

function watchTrials(): Promise<boolean> {
  const execArgv = ['--import', 'tsx', `--max-old-space-size=${HEAP_MEGABYTES}`];
  const child = fork(import.meta.filename, [count, wanted], { execArgv, env: { ...process.env, WATCHED: 'yes' } });
  let trial: readonly number[] = [];
  let timer: NodeJS.Timeout | undefined;
  child.on('message', (message) => {
    trial = message as number[];
    timer = timer?.refresh() ?? setTimeout(() => child.kill('SIGKILL'), HANG_SECONDS * 1000);
  });
  return new Promise((resolve) =>
    child.on('exit', (code) => {
      clearTimeout(timer);
      const [index = -1, number = 0] = trial;
      const target = targets[index];
      if (code !== 0 && target) keep(target, number, child.killed ? 'hung' : 'crashed or ran out of memory');
      resolve(code === 0);
    }),
  );
}

/** A backup is restored into a database, so its trials stand among its own tests. Each takes ten times as long. */
function backupTrials(): boolean {
  const env = { ...process.env, MUTATIONS: String(Math.ceil(trials / 10)) };
  const vitest = join(import.meta.dirname, '../node_modules/vitest/vitest.mjs');
  return (
    spawnSync(process.execPath, [vitest, 'run', 'app/backup/backup.test.ts', '-t', 'spoiled file'], {
      stdio: 'inherit',
      env,
    }).status === 0
  );
}

if (!(Number.isInteger(trials) && trials > 0) || (targets.length === 0 && !isWanted('Backup'))) {
  const names = [...TARGETS.map(({ name }) => name), 'Backup'].join(', ');
  console.error(`Give a number of trials, and then if you like one of: ${names}.`);
  process.exitCode = 2;
} else if (process.env.WATCHED) await makeTrials();
else if (!(await watchTrials()) || (isWanted('Backup') && !backupTrials())) process.exitCode = 1;
