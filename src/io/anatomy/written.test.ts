import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readAll } from '../../testing/files';
import { fixturePath } from '../../testing/shared';
import { joinBytes } from '../bytes';
import { createExporter, type ExportOptions } from '../exporter';
import { specimens } from './records';
import { isFaulty, type Formats, type Specimen } from './specimen';

const GRACE = readFileSync(fixturePath('grace.txt'));
const sheet = (await readAll(GRACE))[0]!.sheet!;

async function all(file: Uint8Array | string, formats?: Formats) {
  const found: Specimen[] = [];
  for await (const specimen of specimens(Buffer.from(file), formats)) found.push(specimen);
  return found;
}

async function exported(options: ExportOptions) {
  const exporter = await createExporter(options);
  return joinBytes([exporter.start(), exporter.write(sheet).bytes!, exporter.end()]);
}

it.for(['xml', 'mrk', 'json', 'txt'] as const)('shows %s as the MARC file that an export would be', async (as) => {
  for (const to of ['marc2', 'marc21'] as const) {
    const [found] = await all(await exported({ as, to }));
    expect(found).toMatchObject({ anatomy: { format: to, faults: [] }, inText: { reports: [] } });
    expect([found!.bytes, found!.place]).toEqual([await exported({ as: 'mrc', to }), undefined]);
  }
});

it('writes a text in the format asked for, and notes what that has no place for', async () => {
  expect((await all(GRACE, { to: 'marc2-1968' }))[0]!.bytes).toEqual(await exported({ as: 'mrc', to: 'marc2-1968' }));
  const [found] = await all('TIL\tWalden.\n040\tDLC\n', { to: 'marc2-1968' });
  expect(found!.inText!.reports).toMatchObject([{ severity: 'note', message: expect.stringContaining('040') }]);
  expect(isFaulty(found!)).toBe(false);
  await expect(all(await exported({ as: 'mrc' }), { to: 'marc21' })).rejects.toThrow('Only a text file');
});

it.for([
  ['opens with five digits', Buffer.from('24510\tWalden.\n')],
  ['has a terminator’s byte', Buffer.from('\ufeffTIL\t“Walden.”\n', 'utf16le')],
] as const)('knows a text that %s', async ([, file]) => {
  const [found] = await all(file);
  expect([found!.inText?.line, Buffer.from(found!.bytes!).includes('Walden.')]).toEqual([1, true]);
});

it('keeps the reader’s reports with each record, under the reader’s numbers', async () => {
  const record = (body: string) => `<record><leader>00000nam a2200000   4500</leader>${body}</record>\n`;
  const title = '<datafield tag="245" ind1="0" ind2="0"><subfield code="a">Walden.</subfield></datafield>';
  const bodies = [title, title.replace(' ind1="0"', ' ind1="00"'), '<datafield', title];
  const xml = `<collection>\n${bodies.map(record).join('')}</collection>`;
  const [found, items] = [await all(xml), await readAll(xml)];
  expect(found.map(({ inText }) => inText)).toEqual(items.map(({ line, notices }) => ({ line, reports: notices })));
  expect(found.map((each) => [isFaulty(each), each.bytes !== undefined])).toEqual([
    [false, true],
    [true, true],
    [true, false],
    [false, true],
  ]);
});

it('says why a sheet cannot be written', async () => {
  const [found] = await all(`TIL\tWalden.\n500\t${'x'.repeat(10_000)}\n`);
  expect([found!.bytes, isFaulty(found!)]).toEqual([undefined, true]);
  expect(found!.inText!.reports).toMatchObject([{ rule: 'not-written', message: expect.stringContaining('500') }]);
});
