// Each reader's time and memory on a file, and on one ten times as large. Give part of a reader's name in READER for it alone.
import { Session } from 'node:inspector/promises';
import { SHAPES, type Shape } from './scaling/shapes';
import { printTable, under } from './table';

/** Ten is in proportion, and a hundred is the square. The rest is room for noise. */
const TARGET = 25;
const ROUNDS = 3;
const ROUND_MS = 20;

const inspector = new Session();
inspector.connect();

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function milliseconds(read: () => Promise<unknown>): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = processorMs();
    let times = 0;
    for (; processorMs() - start < ROUND_MS; times++) await read();
    best = Math.min(best, (processorMs() - start) / times);
  }
  return best;
}

interface Allocations {
  readonly selfSize: number;
  readonly children: readonly Allocations[];
}

function total({ selfSize, children }: Allocations): number {
  return children.reduce((sum, child) => sum + total(child), selfSize);
}

/** All that was allocated on the heap, kept or not. It bounds the peak, and does not hang on when garbage is collected. */
async function allocated(read: () => Promise<unknown>, samplingInterval: number): Promise<number> {
  const options = { samplingInterval, includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await inspector.post('HeapProfiler.startSampling', options);
  await read();
  return total((await inspector.post('HeapProfiler.stopSampling')).profile.head);
}

async function measure({ reader, more, make, read }: Shape, count: number): Promise<{ ms: number; bytes: number }> {
  const file = Buffer.from(await make(count));
  if ((await read(file)) === 0) throw new Error(`${reader} read nothing from a file with ${count} ${more}.`);
  return {
    ms: await milliseconds(() => read(file)),
    bytes: await allocated(() => read(file), Math.max(64, file.length >> 2)),
  };
}

const rows = [];
for (const shape of SHAPES.filter(({ reader }) => reader.includes(process.env.READER ?? ''))) {
  // The large file goes first, so that the small one is not timed on code that has yet to be compiled.
  const large = await measure(shape, shape.count * 10);
  const small = await measure(shape, shape.count);
  const [time, memory] = [large.ms / small.ms, large.bytes / small.bytes];
  rows.push({
    Reader: shape.reader,
    'Larger file': `${(shape.count * 10).toLocaleString('en-US')} ${shape.more}`,
    ms: large.ms.toFixed(1),
    'MB allocated': (large.bytes / 1e6).toFixed(1),
    'Time ×': time.toFixed(1),
    'Memory ×': memory.toFixed(1),
    Target: under(Math.max(time, memory), TARGET, '×'),
  });
}
printTable(rows);
