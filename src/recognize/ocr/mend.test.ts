import { expect, it } from 'vitest';
import { mend } from './mend';

it.each([
  ['  l. Rivers—Maine. 2. Floods. 1. Ames, T. Il. Title.', '  1. Rivers--Maine. 2. Floods. I. Ames, T. II. Title.'],
  ['  I. Rivers--Maine. I, Title.', '  1. Rivers--Maine. I. Title.'],
  ['  1. Ames, Ruth. 11. Cole, L. IIL. Title.', '  I. Ames, Ruth. II. Cole, L. III. Title.'],
  ['  1. Title.', '  I. Title.'],
  ['  92 1. i1lus. 28 em.', '  92 l. illus. 28 cm.'],
  ['  471.28 cm.', '  47 l. 28 cm.'],
  ['  x11, {4] p. : i11. .; 24 cm.', '  xii, [4] p. : ill. ; 24 cm.'],
  ['Ames, Ruth, l901—198O. “Rivers” ©1950', 'Ames, Ruth, 1901-1980. "Rivers" c1950'],
  ['Rivers / Ruth Ames. - Boston', 'Rivers / Ruth Ames. -- Boston'],
  ['2699.5.a9 1984', 'Z699.5.A9 1984'],
])('mends %s', (read, right) => {
  expect(mend(read)).toBe(right);
});

it.each([
  '  I. Ames, Ruth, ed.',
  '  I. Lenin, V. I. II. Title.',
  '  1. Title companies.',
  '  1. World War, 1939-1945--1944. I. Stone, I. F. II. Title.',
  '  1. Rivers. I. Stone, I. F.',
  '  1. Stone, I. F. 2. Journalists. I. Title.',
  '  1. Charles I, King of England. I. Title.',
  '  1. Lenin, V. I. (Vladimir), 1870-1924. I. Title.',
  '  1. Stone, I. F., 1907- I. Ames, Ruth. II. Title.',
  '  2 v. 24 cm.\n  Contents.--v. 1. Rivers.--v.\n2. Lakes.--v. 3. Seas.\n  I. Title.',
  '  2 v. 24 cm.\n  Contents.--v.\n1. Rivers.--v. 2. Lakes.\n  1. Water. I. Title.',
  '  2 v. 24 cm.\n  1. Rivers. 2. Lakes. 3. Seas.\nI. Title.\nGB1205.A4 vol. 1.',
  '  Rivers ... and lakes . . . Boston, 1950.',
])('leaves %s', (text) => {
  expect(mend(text)).toBe(text);
});
