import { expect, it } from 'vitest';
import { keyedField } from './keyed';

/** One test for each row of `tag | data | field`, the field in MARCMaker notation. */
export function itKeys(table: string): void {
  const rows = table.trim().split('\n');
  for (const [tag = '', data = '', field] of rows.map((row) => row.split(' | '))) {
    it(`${tag} ${data}`, () => {
      expect(keyedField(tag, data)).toBe(field);
    });
  }
}
