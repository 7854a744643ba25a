import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { needShared } from '../../testing/shared';
import { looksLikeIso2709 } from './read';
import { fileOf, read } from './testRecords';
import { iso2709Writer } from './write';

/** One spelling for texts that differ only in Unicode form or in how they write a ligature. */
const canonical = (value: unknown) =>
  JSON.stringify(value)
    .replace(/[\ufe21\ufe23]/g, '')
    .replaceAll('\ufe20', '\u0361')
    .replaceAll('\ufe22', '\u0360')
    .normalize('NFD');

it(
  'reads every binary file, and writes each record back in both character sets',
  { timeout: 120_000 },
  async (test) => {
    const folder = needShared(test, 'data');
    const toMarc8 = await iso2709Writer('marc8');
    const unread = [];
    const oversize = [];
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
      // farsi.marc is bare MARC-8 text.
      if (!/\.(mrc|dat|marc|usmarc)$/.test(name) || name.endsWith('farsi.marc')) continue;
      const bytes = readFileSync(join(folder, name));
      expect(looksLikeIso2709(bytes.subarray(0, 4096)), name).toBe(true);
      for (const { record, notices, offset = 0 } of await read(bytes)) {
        if (!record) unread.push(name);
        else if (notices.some(({ rule }) => rule === 'oversize')) oversize.push(name);
        else {
          const written = fileOf(record);
          if (notices.length === 0 && record.leader[9] === 'a') {
            expect(written.equals(bytes.subarray(offset, offset + written.length)), name).toBe(true);
          }
          const [utf8, marc8] = await read(Buffer.concat([written, toMarc8(record)]));
          expect(JSON.stringify(utf8?.record?.fields), name).toBe(JSON.stringify(record.fields));
          const back = marc8?.record?.fields ?? [];
          expect(
            record.fields.filter((field, at) => canonical(field) !== canonical(back[at] ?? '')),
            name,
          ).toEqual([]);
        }
      }
    }
    // A lone digit after the last record.
    expect(unread).toEqual(['files/marc-perl/badldr.usmarc']);
    expect(oversize).toHaveLength(2);
  },
);

it.for([
  ['gpo/miscellaneous_publications_marc8.mrc', 'gpo/miscellaneous_publications_utf8.mrc', 138],
  ['marc4j/brkrtest.mrc', 'marc4j/brkrtest_UTF8.mrc', 8],
] as const)('reads %s as its UTF-8 twin', async ([marc8, utf8, sound], test) => {
  const itemsOf = (name: string) => read(readFileSync(needShared(test, `data/files/${name}`)));
  const twins = await itemsOf(utf8);
  const items = (await itemsOf(marc8)).filter(({ notices }) => notices.length === 0);
  expect(items).toHaveLength(sound);
  for (const { number, record } of items) {
    expect(canonical(record?.fields)).toBe(canonical(twins[number - 1]?.record?.fields));
  }
});
