// Synthetic scans of held-out cards, read by the app's own reader. CARDS=40 reads more of each kind.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diffChars } from 'diff';
import { createExporter } from '../src/io/exporter';
import { recognizedSheet, splitCards } from '../src/recognize/recognize';
import { withReader } from './ocr/site';
import { printTable, under } from './table';

const SHARED = '../shared';
const CARDS = Number(process.env.CARDS ?? 12);
const TARGET_SECONDS = 2;

if (!existsSync(SHARED)) {
  console.log(`Skipped: needs ${SHARED}/data/cards.`);
  process.exit(0);
}

/** Cards spread evenly over the held-out third of a set, each with the library's own record. */
function heldOut(set: string): { text: string; record: Buffer }[] {
  const path = join(SHARED, 'data/cards', set);
  const records = readFileSync(`${path}.mrc`, 'latin1').split(/(?<=\x1d)/);
  const third = splitCards(readFileSync(`${path}.txt`, 'utf8'))
    .map((text, index) => ({ text, record: Buffer.from(records[index] ?? '', 'latin1') }))
    .filter((_, index) => (index + 1) % 3 === 0);
  const step = Math.max(1, Math.floor(third.length / (CARDS / 2)));
  return third.filter((_, index) => index % step === 0).slice(0, CARDS / 2);
}

const cards = ['pre-isbd', 'isbd'].flatMap(heldOut);
const squeezed = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();
const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** Characters wrong, missing or added. One read as another counts once. */
function errors(want: string, got: string): number {
  let [count, removed] = [0, 0];
  for (const part of diffChars(squeezed(want), squeezed(got))) {
    if (part.added) count += Math.max(0, part.count - removed);
    removed = part.removed ? part.count : 0;
    count += removed;
  }
  return count;
}

async function fieldsRight(texts: string[]): Promise<string> {
  const exporter = await createExporter({ to: 'marc21', as: 'mrc', charset: 'utf8' });
  const write = (text: string): Uint8Array | undefined =>
    exporter.write(recognizedSheet(text), { localNumber: 1 }).bytes;
  // A sheet that cannot be exported counts as all wrong.
  const got = texts.map((text) => write(text) ?? write('Unread.') ?? new Uint8Array());
  const folder = mkdtempSync(join(tmpdir(), 'ocr-score-'));
  try {
    const files = [cards.map(({ record }) => record), got].map((records, index) => {
      const file = join(folder, `${index}.mrc`);
      writeFileSync(file, Buffer.concat(records));
      return file;
    });
    const score = execFileSync('python3', ['-B', join(SHARED, 'tools/cards.py'), 'score', ...files]);
    return score.toString().split(' ')[0] ?? '';
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await withReader(async (readCard, processorSeconds) => {
  const texts = cards.map(({ text }) => text);
  const rows = [];
  for (const degraded of [false, true]) {
    const readings = [];
    const before = await processorSeconds();
    for (const [seed, text] of texts.entries()) readings.push(await readCard(text, { seed, degraded }));
    const processor = ((await processorSeconds()) - before) / readings.length;
    const wrong = sum(readings.map(({ text }, index) => errors(texts[index] ?? '', text)));
    const seconds = sum(readings.map((reading) => reading.seconds)) / readings.length;
    rows.push({
      Images: `${readings.length} ${degraded ? 'degraded' : 'clean'}`,
      'Character errors': `${((100 * wrong) / sum(texts.map((text) => squeezed(text).length))).toFixed(1)}%`,
      'Fields right': await fieldsRight(readings.map(({ text }) => text)),
      'Seconds a card': seconds.toFixed(2),
      'Processor seconds': processor.toFixed(2),
      Target: under(seconds, TARGET_SECONDS, 's'),
    });
  }
  printTable(rows);
  console.log(`\nFrom the same cards' exact text, ${await fieldsRight(texts)} of fields are right.`);
});
