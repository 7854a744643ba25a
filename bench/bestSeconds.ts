import { spawnSync } from 'node:child_process';

type Command = readonly [string, ...string[]];

/** `check` exits with 1 when it finds errors, as it does in real records. */
function seconds([command, ...args]: Command): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, { stdio: ['ignore', 'ignore', 'pipe'], maxBuffer: 1 << 28 });
  const foundErrors = status === 1 && args.includes('check') && !stderr.includes('\n    at ');
  if (status !== 0 && !foundErrors) throw new Error(`${command} failed: ${String(stderr).slice(-1000)}`);
  return (performance.now() - start) / 1000;
}

/** Each command's best of three runs. They take turns, so that a busy spell on the machine falls on them all. */
export function bestSeconds(commands: readonly Command[]): number[] {
  const rounds = [1, 2, 3].map(() => commands.map(seconds));
  return commands.map((_, index) => Math.min(...rounds.map((round) => round[index] ?? Infinity)));
}
