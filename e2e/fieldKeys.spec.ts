import { expect, test } from '@playwright/test';
import { dataCell, key, openNewSheet } from './support/sheet';

const LEFT = '{ArrowLeft}';
const RIGHT = '{ArrowRight}';
const CASES = [
  ['Doe, $ 1923-', `${LEFT.repeat(7)}X${RIGHT}Y`, 'Doe, X$Y 1923-'],
  ['Doe, $ 1923-', `${LEFT.repeat(6)}{Backspace}`, 'Doe,  1923-'],
  ['Doe, $ 1923-', `${LEFT.repeat(7)}{Delete}`, 'Doe,  1923-'],
  ['Doe, $ 1923-', '{Home}X{End}Y', 'XDoe, $ 1923-Y'],
  ['Doe, $ 1923-', `{Home}${RIGHT.repeat(3)}{Shift+End}X`, 'DoeX'],
  ['one two three', '{Control+ArrowLeft}{Control+Shift+ArrowLeft}X', 'one Xthree'],
  ['one two three ', '{Control+Backspace}{Home}{Control+Delete}', ' two '],
  ['one two', `{Shift+ArrowLeft}{Shift+ArrowLeft}${LEFT}X`, 'one tXwo'],
  ['Cafe\u0301', `${LEFT}X`, 'CafXe\u0301'],
  ['Cafe\u0301', '{Backspace}', 'Cafe'],
  ['Cafe\u0301s', `${LEFT}${LEFT}{Delete}`, 'Cafs'],
  ['a𠮷', '{Backspace}', 'a'],
  ['שלום', `${RIGHT}{Backspace}`, 'שלם'],
  ['שלום', `{Home}${LEFT}{Delete}`, 'שום'],
];

test('keys move, select and delete across delimiters, accents and right-to-left text', async ({ page }) => {
  await openNewSheet(page);
  for (const [text, keys, result] of CASES) {
    await key(page, '{Mod+a}{Backspace}');
    await page.keyboard.insertText(text);
    await expect.poll(() => dataCell(page, 1).textContent()).toBe(text);
    await key(page, keys);
    await expect.poll(() => dataCell(page, 1).textContent(), `${text} ${keys}`).toBe(result);
  }
});
