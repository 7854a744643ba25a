import { vi } from 'vitest';
import { program } from '../cli/program';

export interface Ran {
  /** Standard output. */
  readonly output: string;
  /** Standard output and standard error, as a terminal would show them. */
  readonly printed: string;
  readonly status: number;
}

/** Runs `marc-worksheet` in this process, which spares a build. */
export async function runCommand(...args: string[]): Promise<Ran> {
  let [output, printed] = ['', ''];
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation((text: unknown, done?: unknown) => {
      if (stream === process.stdout) output += String(text);
      printed += String(text);
      if (typeof done === 'function') (done as () => void)();
      return true;
    }),
  );
  try {
    await program().parseAsync(args, { from: 'user' });
    return { output, printed, status: Number(process.exitCode ?? 0) };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
