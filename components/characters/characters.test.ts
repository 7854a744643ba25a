import { expect, test } from 'vitest';
import { capital, findCharacters } from './characters';

test.each([
  ['e acute', 'é'],
  ['E acute', 'É'],
  ['o um', 'ö'],
  ['r dot below', 'ṛ'],
  ['l slash', 'ł'],
  ['caron', '\u030c'],
  ['acute', '\u0301'],
  ['thorn', 'þ'],
  ['ts', 't\ufe20s\ufe21'],
  ['soft sign', 'ʹ'],
  ['subscript 2', '₂'],
])('%s finds %s first', (query, text) => {
  expect(findCharacters(query)[0]?.characters[0]?.text).toBe(text);
});

test('every character is found by its own name', () => {
  for (const { text, name } of findCharacters('').flatMap((group) => group.characters)) {
    expect(findCharacters(name).flatMap((group) => group.characters.map((found) => found.text))).toContain(text);
  }
});

test('a letter with no capital in the character set stays as it is', () => {
  expect(['ø', 'ß', 'ı', 'β'].map(capital)).toEqual(['Ø', 'ß', 'ı', 'β']);
});
