import { describe, expect, it } from 'vitest';
import { readAll } from '../../testing/files';
import { createExporter, type ExportOptions } from '../exporter';
import { fileOf, note, recordOf } from '../iso2709/testRecords';
import { tapeWriter } from './write';

const titled = (size: number) => recordOf({ tag: '001', value: `n${size}` }, note('x'.repeat(size)));
const ofLength = (length: number) => titled(length - fileOf(titled(1000)).length + 1000);
const RECORDS = [300, 5000, 40, 1500, 900].map(titled);

async function exported(options: Partial<ExportOptions>, records = RECORDS) {
  const exporter = await createExporter({ as: 'mrc', from: 'marc2', ...options });
  return Buffer.concat([exporter.start(), ...records.map((each) => exporter.write(each).bytes!), exporter.end()]);
}

function counts(tape: Buffer) {
  const found = [];
  for (let at = 0; at < tape.length; at += found.at(-1)!) found.push(Number(tape.toString('latin1', at, at + 4)));
  return found;
}

describe('writing', () => {
  it.each([
    [1200, [1204]],
    [2044, [2048]],
    [2045, [2048, 5]],
    [5000, [2048, 2048, 916]],
  ])('unblocked, a record of %i has the counts %j', async (length, expected) => {
    const record = ofLength(length);
    const tape = Buffer.from(tapeWriter({ blocked: false }).write(fileOf(record)));
    expect(counts(tape)).toEqual(expected);
    const items = await readAll(Buffer.concat([tape, tape]));
    expect(items.map((item) => [item.record?.fields, item.notices])).toEqual(Array(2).fill([record.fields, []]));
  });

  it('blocked, every count is 2048', async () => {
    const tape = await exported({ tape: 'blocked' });
    expect(counts(tape)).toEqual([2048, 2048, 2048, 2048]);
    expect(tape).toHaveLength(4 * 2048);
  });
});

describe.each(['blocked', 'unblocked'] as const)('reading %s', (tape) => {
  it.each(['marc2', 'marc2-1968', 'marc2-supplement'] as const)('gives the records of a %s file', async (to) => {
    const plain = await readAll(await exported({ to }));
    const bytes = await exported({ to, tape });
    for (const size of [7, 2048, 1 << 16]) {
      const items = await readAll(bytes, size);
      expect(items.map(({ record, notices }) => [record, notices])).toEqual(plain.map(({ record }) => [record, []]));
      for (const { offset } of items) expect(bytes.toString('latin1', offset, offset! + 6)).toMatch(/^\d{5}n/i);
    }
  });

  it('finds a record whose first block is all directory', async () => {
    const record = recordOf(...Array.from({ length: 200 }, () => note('A note.')));
    expect((await readAll(await exported({ tape }, [record])))[0]?.record?.fields).toEqual(record.fields);
  });

  it('names the record that a tape ends in, and keeps those before it', async () => {
    const bytes = await exported({ tape });
    const { offset } = (await readAll(bytes))[3]!;
    const items = await readAll(bytes.subarray(0, offset! + 200));
    expect(items.map(({ record }) => Boolean(record))).toEqual([true, true, true, false]);
    expect(items[3]?.notices[0]?.message).toMatch(`The record at byte ${offset} cannot be read. It is cut off`);
  });

  it.each(['????', '0999'])('loses nothing when any one count is %s', async (wrong) => {
    const bytes = await exported({ tape });
    let at = 0;
    for (const count of counts(bytes)) {
      const items = await readAll(Buffer.from(bytes).fill(wrong, at, at + 4));
      expect(items.map(({ record }) => record?.fields)).toEqual(RECORDS.map(({ fields }) => fields));
      const told = items.flatMap(({ notices }) => notices.map(({ message }) => message));
      expect(told).toEqual([expect.stringContaining(`The physical record at byte ${at} `)]);
      at += count;
    }
  });

  it('keeps the other records when a block has lost bytes', async () => {
    const bytes = await exported({ tape });
    const items = await readAll(Buffer.concat([bytes.subarray(0, 3000), bytes.subarray(3010)]));
    expect(items.map(({ notices }) => notices.length > 0)).toEqual([false, true, false, false, false]);
    expect(items.at(-1)?.record?.fields).toEqual(RECORDS.at(-1)?.fields);
  });
});
