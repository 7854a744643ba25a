import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readAll, written } from '../testing/files';
import { needShared, needTool } from '../testing/shared';

const sign = fc.integer({ min: 0x20, max: 0x7e }).map((code) => String.fromCharCode(code));
const awkward = ['$', '\\', '{', '}', '{dollar}', '{acute}', '&amp;', '&#x41;', '<', '"', ']]>', '</record>', '<!--'];
const text = fc.string({
  unit: fc.oneof(
    sign,
    fc.constantFrom(...awkward, 'leader: ', '=LDR  ', 'é', 'e\u0301', 'שלום', '𠀀', '\u2028\x85\ufeff'),
  ),
});
const indicator = fc.constantFrom(...' 019a#|"<');
const field = fc.oneof(
  fc.record({ tag: fc.constantFrom('001', '008', 'FMT'), value: text }),
  fc.record({
    tag: fc.constantFrom('020', '245', '880', '9Z9'),
    ind1: indicator,
    ind2: indicator,
    subfields: fc.array(fc.record({ code: sign, value: text }), { maxLength: 4 }),
  }),
);
const records = fc.array(
  fc.record({ leader: fc.constant('00000nam a22000007a 4500'), fields: fc.array(field, { maxLength: 6 }) }),
  { minLength: 1, maxLength: 3 },
);

it.each(['xml', 'mrk', 'json'] as const)('reads back whatever it writes as %s, however the bytes arrive', (as) =>
  fc.assert(
    fc.asyncProperty(records, fc.integer({ min: 1, max: 400 }), async (batch, size) => {
      const items = await readAll(await written(batch, { as }), size);
      expect(items.map(({ record, notices }) => [record?.fields, notices])).toEqual(
        batch.map((each) => [each.fields, []]),
      );
    }),
    { seed: 1968, numRuns: 150 },
  ),
);

describe('real files', () => {
  const recordsOf = async (bytes: Uint8Array) => (await readAll(bytes)).map(({ record }) => record!);
  const fieldsOf = async (bytes: Uint8Array) => (await recordsOf(bytes)).map(({ fields }) => fields);

  it('loads every text file, and can write each of its records', async (test) => {
    const folder = needShared(test, 'data/files');
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(xml|json|mrk8?)$/.test(name),
    );
    expect(names.length).toBeGreaterThan(35);
    for (const name of names) {
      const bytes = readFileSync(join(folder, name));
      const read = await recordsOf(bytes);
      const leaders = String(bytes).match(/^=LDR|<(\w+:)?leader|leader"?\s*:/gm);
      expect([name, read.filter(Boolean).length]).toEqual([name, leaders?.length]);
      expect(await fieldsOf(await written(read, { as: 'xml' })), name).toEqual(read.map(({ fields }) => fields));
    }
  });

  it.for([
    ['met/Benin_AuctionCatalogs.mrk', 'met/Benin_AuctionCatalogs.mrc'],
    ['marc4j/u17_marc4j.mrk8', 'marc4j/u17_utf8.mrc'],
    ['marc4j/summerland-marc-json.json', 'marc4j/summerland.mrc'],
    ['marc4j/marc-json.json', 'marc4j/marc-in-json.json'],
    ['marc4j/brkrtest.mrk', 'marc4j/brkrtest.mrc'],
  ])('finds the same records in %s as in %s', async (names, test) => {
    const [one, other] = names.map((name) => fieldsOf(readFileSync(needShared(test, `data/files/${name}`))));
    expect(await one).toEqual(await other);
  });

  it.for([
    ['xml', 'marcxml'],
    ['json', 'json'],
  ] as const)('writes %s that yaz-marcdump takes back to the same bytes', async ([as, format], test) => {
    const all = await recordsOf(readFileSync(needShared(test, 'data/records/pre-isbd.mrc')));
    const some = as === 'json' ? all.slice(0, 1) : all;
    const file = await written(some, { as });
    // Its JSON reader takes one bare record.
    const input = as === 'json' ? String(file).trim().slice(1, -1) : file;
    const script = `cat | "$0" -i ${format} -o marc /dev/stdin`;
    const back = execFileSync('sh', ['-c', script, needTool(test, 'yaz-marcdump')], { input });
    expect(back.equals(await written(some, { as: 'mrc' }))).toBe(true);
  });
});
