import { describe, expect, it } from 'vitest';
import { isPlaceName } from './placeNames';
import { subdivisionCode } from './subdivisions';

const list = (text) => text.trim().split(/\||\n/);

describe('isPlaceName', () => {
  it.each(
    list(`
U.S.|Gt. Brit.|France.|Prussia|Ontario|San Francisco.|Europe, Eastern|Southern States|New York (State)
Quebec (Province)|Centerville, Pa.|Bogmore County, Pa.|Cuyahoga Co., Ohio.|Paris (France)|Sucre, Venezuela
Germany (Federal Republic, 1949-)|Cocos Island.|Mississippi River|Erie, Lake|Mexico, Gulf of|College Park, Md.`),
  )('%s is a place', (name) => {
    expect(isPlaceName(name)).toBe(true);
  });

  it.each(
    list(`
History|Art, American|Foreign relations|Bell and Howell.|Smith, Co.|Catholic Church.|New York University.
Hudson River Museum|Trinity College, Cambridge|Museum of Modern Art (New York, N.Y.)|Cox & Kings (India)
Conference on Algebra, Chicago, Ill.|Boundaries of the states|Hittites.|`),
  )('"%s" is not', (name) => {
    expect(isPlaceName(name)).toBe(false);
  });
});

it.each([
  ['19th century.', 'x', 'y'],
  ['Civil War, 1861-1865', 'x', 'y'],
  ['Early works to 1800.', 'a', 'y'],
  ['Cretaceous.', 'a', 'y'],
  ['Gt. Brit.', 'a', 'z'],
  ['Youngstown.', 'z', 'z'],
  ['Santa Fe', 'z', 'z'],
  ['History.', 'z', 'x'],
  ['Hist.', 'z', 'x'],
  ['Juvenile literature.', 'z', 'x'],
])('the subdivision %s after ‡%s is ‡%s', (text, previous, code) => {
  expect(subdivisionCode(text, previous)).toBe(code);
});
