// Writes src/io/marc8/*.json from the Library of Congress's code tables: tsx scripts/marc8Tables.ts codetables.xml
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';

const EAST_ASIAN = '1';
/** Up to this many unused codes are cheaper as spaces in a run than as the start of another. */
const MAX_GAP = 12;

function element(xml: string, name: string): string {
  return new RegExp(`<${name}>([^<]*)`).exec(xml)?.[1]?.trim() ?? '';
}

function tableOf(xml: string): { runs: string[]; marks: string } {
  const characters = new Map<number, string>();
  let marks = '';
  for (const entry of xml.split('<code>').slice(1)) {
    const marc = parseInt(element(entry, 'marc'), 16);
    // Controls are the same in every set, and the codec knows them.
    if ((marc & 0x7f) <= 0x20 && marc <= 0xff) continue;
    // The halves of the ligature and the double tilde are listed as alternatives.
    const half = element(entry, 'alt').startsWith('FE2');
    const character = String.fromCodePoint(parseInt(element(entry, half ? 'alt' : 'ucs'), 16));
    characters.set(marc & 0x7f7f7f, character);
    if (element(entry, 'isCombining') === 'true') marks += character;
  }
  const runs: string[] = [];
  let next = -Infinity;
  for (const [code, character] of [...characters].sort(([a], [b]) => a - b)) {
    const run = code - next > MAX_GAP ? `${code.toString(16)}:` : runs.pop() + ' '.repeat(code - next);
    runs.push(run + character);
    next = code + 1;
  }
  return { runs, marks };
}

async function write(name: string, tables: object): Promise<void> {
  const json = await format(JSON.stringify(tables), { parser: 'json', printWidth: 120 });
  writeFileSync(new URL(`../src/io/marc8/${name}.json`, import.meta.url), json);
}

const source = process.argv[2];
if (!source) throw new Error('Name the Library of Congress’s codetables.xml.');
const sets = readFileSync(source, 'utf8')
  .split('<characterSet ')
  .slice(1)
  .map((xml) => ({ name: String.fromCharCode(parseInt(/ISOcode="(\w+)"/.exec(xml)?.[1] ?? '', 16)), ...tableOf(xml) }));
const isEastAsian = ({ name }: { name: string }): boolean => name === EAST_ASIAN;
await write('eastAsian', sets.filter(isEastAsian));
await write(
  'alphabets',
  sets.filter((set) => !isEastAsian(set)),
);
