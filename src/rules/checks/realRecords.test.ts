import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readAll } from '../../testing/files';
import { needShared } from '../../testing/shared';
import { checkRecord } from '../check';

/** The errors that these records really have, by rule and tag. The verdicts are model-labelled, from samples of each kind. */
const REAL_FAULTS: Record<string, string> = {
  'check-digit': '020',
  'fixed-code': '008',
  'fixed-date': '005',
  'fixed-length': '007',
  'leader-code': 'LDR',
  'repeated-field': '001 008 040',
  'repeated-subfield': '020 035 037 072 650',
  'two-main-entries': '100 111',
  'undefined-indicator': '035 041 042 050 245 246 490 541 583 600 610 650 651 776',
  'undefined-subfield': '020 035 100 490 500 504 700 880',
  'unknown-language': '008 041',
  'unknown-relator': '700',
  'unknown-tag': '349 659',
};

it('raises only known faults as errors on real records', { timeout: 120_000 }, async (test) => {
  const files = ['modern', 'pre-isbd'].map((name) => readFileSync(needShared(test, `data/records/${name}.mrc`)));
  const records = (await readAll(Buffer.concat(files))).flatMap(({ record }) => record ?? []);
  expect(records).toHaveLength(3559);
  const errors = records
    .flatMap((record) => checkRecord(record, 'marc21'))
    .filter(({ severity, rule }) => severity === 'error' && rule !== 'link-form' && rule !== 'issn');
  const kinds = new Set(errors.map(({ rule, tag }) => `${rule} ${tag}`));
  const known = Object.entries(REAL_FAULTS).flatMap(([rule, tags]) => tags.split(' ').map((tag) => `${rule} ${tag}`));
  expect([...kinds].sort()).toEqual(known.sort());
  expect(errors.length).toBeLessThanOrEqual(501);
});
