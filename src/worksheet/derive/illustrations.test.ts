import { expect, it } from 'vitest';
import { deriveIllustrations } from './illustrations';

it.each([
  ['illus., maps (in pocket)', 'ab'],
  ['illus., plates, ports.', 'acf'],
  ['illus., charts, facsim., music, ports.', 'acdg'],
  ['coats of arms, forms, geneal. tables, plans', 'eijk'],
  ['120 p. (chiefly illus., maps, ports.) 25 cm.', 'abc'],
  ['168 p. front., 87 pl. 25 cm.', 'f'],
  ['1 portfolio 25 cm.', ''],
  ['98 p. 24 cm.', ''],
])('%s gives "%s"', (collation, codes) => {
  expect(deriveIllustrations(collation)).toBe(codes);
});
