import { expect, it } from 'vitest';
import { sheetOf } from '../testing/keyed';
import { compile } from '../worksheet/compile';
import { suggestBoxes } from './suggestBoxes';

it.each([
  ['marc2', 'AE'],
  ['marc21', 'BD'],
] as const)('suggests boxes from numeric and mnemonic lines alike, in the letters of %s', (rules, contents) => {
  const sheet = sheetOf(['504', 'Includes bibliographies and index.'], ['SUT', 'Botany--Dictionaries.']);
  expect(suggestBoxes(compile({ ...sheet, rules }).record, rules)).toEqual({ 4: 'X', 17: contents });
});
