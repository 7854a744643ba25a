import { expect, it } from 'vitest';
import { checkRecord } from './check';

it('reports every fault of a field, and offers a hundred repairs at a time', () => {
  const subfields = [{ code: 'a', value: 'Tides' }, ...Array.from({ length: 300 }, () => ({ code: 'x', value: '' }))];
  const record = { leader: '00000nam a2200000   4500', fields: [{ tag: '650', ind1: ' ', ind2: '0', subfields }] };
  const own = checkRecord(record, 'marc21').filter(({ tag }) => tag === '650');
  expect(own.length).toBeGreaterThanOrEqual(300);
  expect(own.filter(({ repair }) => repair)).toHaveLength(100);
});
