import { expect, it } from 'vitest';
import { cleanCard } from './clean';
import { findMarks } from './marks';
import { binarize } from './paper';
import { blank, type Picture, rotate } from './picture';

function paint(card: Picture, left: number, top: number, width: number, height: number, shade: number) {
  for (let y = top; y < top + height; y++)
    card.pixels.fill(shade, y * card.width + left, y * card.width + left + width);
}

/** Four lines of twenty letters like an L, each line ending in a stop: 84 marks. */
function typed(paper = 255) {
  const card = blank({ width: 640, height: 400 }, paper);
  for (const top of [60, 104, 148, 192]) {
    for (let left = 100; left < 500; left += 20) {
      paint(card, left, top, 4, 20, 30);
      paint(card, left, top + 16, 13, 4, 30);
    }
    paint(card, 500, top + 15, 5, 5, 30);
  }
  return card;
}

function expectTypeAlone(scan: Picture) {
  const card = cleanCard(scan)!;
  expect(findMarks(binarize(card.picture))).toHaveLength(84);
  // The type is 152 high when level, and has a margin of 20.
  expect(Math.abs(card.picture.height - 192)).toBeLessThan(5);
  return card;
}

it.each([-9, -2, 0, 4])('levels a card that lies at %i degrees', (degrees) => {
  expect(expectTypeAlone(rotate(typed(), (degrees * Math.PI) / 180)).sideways).toBe(false);
});

it('turns a card that lies on its side', () => {
  expect(expectTypeAlone(rotate(typed(), -Math.PI / 2 + 0.05)).sideways).toBe(true);
});

it('drops the hole, rules, border and specks of a dim, unevenly lit card', () => {
  const card = typed(200);
  paint(card, 290, 300, 64, 64, 20);
  paint(card, 0, 0, 30, 400, 10);
  paint(card, 85, 0, 2, 400, 120);
  paint(card, 30, 86, 610, 2, 120);
  paint(card, 560, 270, 4, 4, 30);
  paint(card, 68, 114, 5, 5, 30);
  expectTypeAlone({ ...card, pixels: card.pixels.map((shade, at) => shade * (1 - (at % 640) / 2000)) });
});

it('finds no type in scattered dirt', () => {
  const card = blank({ width: 640, height: 400 }, 230);
  for (let n = 1; n < 30; n++) paint(card, (n * 137) % 600, (n * 71) % 380, 6, 6, 40);
  expect(cleanCard(card)).toBeUndefined();
});

it.each([0, 180, 255])('finds no type on a blank of shade %i', (shade) => {
  expect(cleanCard(blank({ width: 200, height: 120 }, shade))).toBeUndefined();
});
