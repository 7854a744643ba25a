// `recognize`, then `convert --to marc21`, scored against the libraries' own tagging. Every third card is held out.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { splitCards } from '../src/recognize/recognize';
import { printTable } from './table';

const CARDS = '../shared/data/cards';
const SCORER = '../shared/tools/cards.py';
const SETS = ['pre-isbd', 'isbd'];
const TARGET = { fields: 92, cards: 55, speed: 500 };
const COPIES = 8;
const MAIN = 'dist/cli/main.js';
const REPORT_TIME = `data:text/javascript,process.on('exit',()=>console.error(process.cpuUsage().user+process.cpuUsage().system))`;

const LAYOUTS: Readonly<Record<string, (card: string) => string>> = {
  'as laid out': (card) => card,
  'no indentions': (card) => card.replace(/^ +/gm, ''),
  'no line breaks': (card) => card.replace(/\s+/g, ' '),
};

if (!existsSync(CARDS)) {
  console.log(`Skipped: needs ${CARDS}.`);
  process.exit();
}

const folder = mkdtempSync(join(tmpdir(), 'marc-bench-'));
const cardsOf = (set: string): string[] => splitCards(readFileSync(`${CARDS}/${set}.txt`, 'utf8'));

function run(args: readonly string[], input: string | Buffer): Buffer {
  return execFileSync(process.execPath, [MAIN, ...args], { input, stdio: 'pipe', maxBuffer: 1 << 28 });
}

function recognized(cards: readonly string[]): Buffer {
  return run(['recognize', '-'], cards.join('\n----\n'));
}

function score(truth: Buffer, got: Buffer, heldOut: boolean): { fields: number; cards: number } {
  const files = [truth, got].map((bytes, side) => {
    const records = bytes.toString('latin1').split('\x1d').slice(0, -1);
    const chosen = records.filter((_record, index) => ((index + 1) % 3 === 0) === heldOut);
    const file = join(folder, `${side}.mrc`);
    writeFileSync(file, `${chosen.join('\x1d')}\x1d`, 'latin1');
    return file;
  });
  const said = execFileSync('python3', ['-B', SCORER, 'score', ...files], { encoding: 'utf8' });
  const [fields = 0, cards = 0] = (said.match(/[\d.]+(?=%)/g) ?? []).map(Number);
  return { fields, cards };
}

try {
  printTable(
    SETS.flatMap((set) =>
      Object.entries(LAYOUTS).map(([layout, damage], index) => {
        const got = run(['convert', '-', '--to', 'marc21'], recognized(cardsOf(set).map(damage)));
        const truth = readFileSync(`${CARDS}/${set}.mrc`);
        const [held, tuning] = [score(truth, got, true), score(truth, got, false)];
        if (index === 0 && (held.fields < TARGET.fields || held.cards < TARGET.cards)) process.exitCode = 1;
        return {
          Set: set,
          Text: layout,
          'Held out: fields, %': held.fields.toFixed(1),
          'Held out: cards, %': held.cards.toFixed(1),
          'Tuning: fields, %': tuning.fields.toFixed(1),
          'Tuning: cards, %': tuning.cards.toFixed(1),
        };
      }),
    ),
  );
  const many = Array.from({ length: COPIES }, () => SETS.flatMap(cardsOf)).flat();
  const start = performance.now();
  const { stderr } = spawnSync(process.execPath, ['--import', REPORT_TIME, MAIN, 'recognize', '-'], {
    input: many.join('\n----\n'),
    stdio: ['pipe', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const [elapsed = 0, processor = 0] = [
    (performance.now() - start) / 1e3,
    Number(/\d+$/.exec(stderr.trim())?.[0]) / 1e6,
  ].map((seconds) => Math.round(many.length / seconds));
  if (elapsed < TARGET.speed) process.exitCode = 1;
  console.log(
    `\n${many.length} cards, start-up included: ${elapsed} a second elapsed, ${processor} a second of processor time.`,
  );
  console.log(
    `Targets: ${TARGET.fields}% of fields and ${TARGET.cards}% of held-out cards as laid out, ${TARGET.speed} cards a second.`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
