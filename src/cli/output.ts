import { accessSync, constants, fstatSync, realpathSync, rmSync, statSync, type Stats } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { constants as system } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { asFailure, Failure } from './messages';

type Chunks = AsyncIterable<Uint8Array | string>;

const BLOCK_BYTES = 1 << 16;

/** A write for each record would cost more than converting it. */
async function* inBlocks(chunks: Chunks): AsyncGenerator<Buffer> {
  let parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    parts.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    length += chunk.length;
    if (length < BLOCK_BYTES) continue;
    yield Buffer.concat(parts);
    parts = [];
    length = 0;
  }
  if (length > 0) yield Buffer.concat(parts);
}

export async function writeStandardOutput(chunks: Chunks): Promise<void> {
  for await (const block of inBlocks(chunks)) await new Promise((written) => process.stdout.write(block, written));
}

async function writeDirectly(chunks: Chunks, path: string, flags: string, mode?: number): Promise<void> {
  const file = await open(path, flags, mode);
  try {
    for await (const block of inBlocks(chunks)) await file.writeFile(block);
  } finally {
    await file.close();
  }
}

/** Writes beside the target and renames at the end, so that the target is either whole or as it was. */
async function writeWhole(chunks: Chunks, path: string, mode?: number): Promise<void> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 50)}.${process.pid}.part`);
  process.once('exit', () => rmSync(draft, { force: true }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + system.signals[signal]));
  }
  await writeDirectly(chunks, draft, 'wx', mode);
  await rename(draft, path);
}

function isInput(target: Stats, input: string): boolean {
  const source = input === '-' ? fstatSync(0) : statSync(input, { throwIfNoEntry: false });
  return source?.dev === target.dev && source.ino === target.ino;
}

/** Writes to the file that `-o` names, or else to standard output. */
export async function writeOutput(chunks: Chunks, output: string | undefined, input: string): Promise<void> {
  if (output === undefined || output === '-') return writeStandardOutput(chunks);
  try {
    const existing = statSync(output, { throwIfNoEntry: false });
    if (!existing) return await writeWhole(chunks, output);
    // A device or a pipe is written to, never replaced.
    if (!existing.isFile()) return await writeDirectly(chunks, output, 'w');
    if (isInput(existing, input)) throw new Failure(`${output} is the file being read. Give -o another name.`);
    accessSync(output, constants.W_OK);
    await writeWhole(chunks, realpathSync(output), existing.mode);
  } catch (error) {
    throw asFailure(error, `Cannot write ${output}`);
  }
}
