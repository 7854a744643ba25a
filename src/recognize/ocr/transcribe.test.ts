import { expect, it } from 'vitest';
import { transcribe } from './transcribe';

/** The words of a typed card with their boxes, a few pixels astray. */
function rowsOf(card: string, doubted: string[] = []) {
  return card.split('\n').map((line, row) => ({
    baseline: 100 + row * 44 + (row % 3),
    words: [...line.matchAll(/\S+/g)].map(({ 0: text, index }) => {
      const left = 50 + index * 20 + (row % 4) * 2;
      const box = { left, right: left + text.length * 20 - 4, top: 80 + row * 44, bottom: 100 + row * 44 };
      return { text, confidence: doubted.includes(text) ? 40 : 95, ...box };
    }),
  }));
}

it.each([
  'Ames, Ruth, 1901-\n  Rivers of the north, by\nRuth Ames. Boston, 1950.\n\n  90 p. 22 cm.\n\nGB1205.A4        551.48        50-1234',
  'GB1205    Ames, Ruth.\n.A4         ... Rivers of the north.\n          Boston, 1950.',
  '',
])('keeps the indentions, blank lines and gaps of card %#', (card) => {
  expect(transcribe(rowsOf(card))).toEqual({ text: card, unsure: [] });
});

it('lists doubted words as they stand in the text', () => {
  const { unsure } = transcribe(rowsOf('Arnes, Ruth. Rivers, l950.', ['Arnes,', 'l950.']));
  expect(unsure).toEqual(['Arnes,', '1950.']);
});

it('lets no dirt in the margin shift the indentions', () => {
  expect(transcribe(rowsOf('|   Ames, Ruth. ~\n.     Rivers of the north.')).text).toBe(
    'Ames, Ruth.\n  Rivers of the north.',
  );
});
