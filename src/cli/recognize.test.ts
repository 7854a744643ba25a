import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { MARGIN_CARD, OLD_CARD } from '../testing/cardTexts';
import { parseWorksheetText } from '../worksheet/text';
import { recognize } from './recognize';

const folder = mkdtempSync(join(tmpdir(), 'marc-recognize-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(content: string | Buffer) {
  const [file, output] = [join(folder, 'cards.txt'), join(folder, 'sheets.txt')];
  writeFileSync(file, content);
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  try {
    await recognize(file, { output });
    return { text: readFileSync(output, 'utf8'), told: stderr.mock.calls.join('') };
  } finally {
    stderr.mockRestore();
  }
}

it.each(['utf8', 'utf16le', 'latin1'] as const)('writes a sheet for each card of a %s file', async (encoding) => {
  const cards = [MARGIN_CARD, '???', `${OLD_CARD}\nLibrary of Congress`].join('\n----\n');
  const { text, told } = await run(Buffer.from(cards, encoding));
  expect(parseWorksheetText(text)).toHaveLength(3);
  expect(text).toContain('DIS\tThèse--Lyon.');
  expect(told).toContain('3 cards read');
  expect(told).toContain("Card 3: This is the card printer's mark.");
});

it.each([
  ['\n----\n', 'There is no card'],
  ['%PDF-1.7', 'not plain text'],
  ['word '.repeat(20_000), 'Card 1 is too long'],
])('refuses what is not cards, case %#', async (content, message) => {
  await expect(run(content)).rejects.toThrow(message);
});
