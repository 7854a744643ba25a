import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { EDITIONS, type Edition } from '../../crosswalk/editions/edition';
import { readAll } from '../../testing/files';
import { fixturePath } from '../../testing/shared';
import { toWorksheet } from '../../worksheet/toWorksheet';
import type { Worksheet } from '../../worksheet/worksheet';
import { createExporter } from '../exporter';
import { lostInReading } from './source';
import { writeEdition } from './write';

/** Each field is its tag, two indicators and its data, with $ for a delimiter. */
async function throughSheet(edition: Edition, lines: string[], edit = (sheet: Worksheet) => sheet) {
  const [number, opening] = edition === 'marc2-1968' ? ['000', ''] : ['001', '$a'];
  const fields = [`${number}     64008616  `, ...lines].map((line) => ({
    tag: line.slice(0, 3),
    indicators: line.slice(3, 5),
    data: (opening + line.slice(5)).replaceAll('$', '\x1f'),
  }));
  const read = { edition, status: 'N', type: 'A', level: 'M', legend: ' ', fields };
  const [item] = await readAll(writeEdition(read, (text) => new TextEncoder().encode(text)));
  const exporter = await createExporter({ as: 'mrc', to: edition });
  const { bytes, losses } = exporter.write(edit(toWorksheet(item!.record!, 'marc2')));
  const back = (await readAll(bytes!))[0]!.source!.asRead.fields;
  const told = [...lostInReading(item!.source), ...losses].map(({ what }) => what);
  return { told, tags: back.slice(1).map(({ tag }) => tag), same: JSON.stringify(back) === JSON.stringify(fields) };
}

describe.each(EDITIONS)('a file in %s, made a sheet and written back', (edition) => {
  it.each([
    ['652', '651', 'SUJ'],
    ['653', '650', 'SUN'],
    ['753', '710', 'AEN'],
  ])('tells that %s becomes %s, and has it again on a %s line', async (tag, held, mnemonic) => {
    const lines = [`${tag}  Norway.`];
    expect(await throughSheet(edition, lines)).toMatchObject({
      tags: [held],
      told: [`Tag ${tag}, which becomes ${held}`],
    });
    const retagged = (sheet: Worksheet) => ({
      ...sheet,
      lines: sheet.lines.map((line) => (line.tag.startsWith(held) ? { ...line, tag: mnemonic } : line)),
    });
    expect((await throughSheet(edition, lines, retagged)).same).toBe(true);
  });

  it('is the same, or the change is told, whatever the tag', async () => {
    const silent = [];
    for (let number = 3; number < 900; number++) {
      const line = `${String(number).padStart(3, '0')}${number % 3 ? ' ' : '0'} Name${number % 7 ? '' : '$bMore'}`;
      const { same, told } = await throughSheet(edition, [line]);
      if (!same && told.length === 0) silent.push(line);
    }
    expect(silent).toEqual([]);
  });

  it.each(['grace.txt', 'bogmore.txt'])('has nothing to tell when it was written from %s', async (name) => {
    const [keyed] = await readAll(readFileSync(fixturePath(name)));
    const { bytes } = (await createExporter({ as: 'mrc', to: edition })).write(keyed!.sheet!);
    expect((await readAll(bytes!))[0]!.source!.losses).toEqual([]);
  });
});

it.each([
  [['1200 U.S.$Laws.'], []],
  [['1200 Liturgy.'], ['Tag 120, which becomes 110']],
  [['660  Asthma', '664  therapy'], ['Tag 664, which would be written back as 661']],
  [['2451 Walden.'], ['Tag 245, which would be written back as 240']],
  [['100  Poe, Edgar Allan'], ['The blank indicator of field 100, which is given its usual value']],
  [['650  Literature--', '655  Philosophy.'], ['Field 650, its exact form (the words are kept)']],
])('tells of the Report’s %j: %j', async (lines, told) => {
  expect(await throughSheet('marc2-1968', lines)).toMatchObject({ told, same: told.length === 0 });
});
