import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { EDITIONS, type Edition } from '../../crosswalk/editions/edition';
import { readAll } from '../../testing/files';
import { sheetOf } from '../../testing/keyed';
import { fixturePath, needShared } from '../../testing/shared';
import { compile } from '../../worksheet/compile';
import { parseWorksheetText } from '../../worksheet/text';
import type { Worksheet } from '../../worksheet/worksheet';
import { createExporter, type ExportOptions } from '../exporter';
import { readFile } from '../readFile';

const fixture = (name: string) => readFileSync(fixturePath(name), 'utf8');
const sheetIn = (name: string) => parseWorksheetText(fixture(name))[0]!.sheet;
const [GRACE, BOGMORE] = [sheetIn('grace.txt'), sheetIn('bogmore.txt')];
const fieldsOf = (sheet: Worksheet) => compile(sheet).record.fields;
const grace = fieldsOf(GRACE);
const textOf = (bytes?: Uint8Array) => Buffer.from(bytes ?? []).toString('latin1');
const read = (text: string) => readAll(Buffer.from(text, 'latin1'), 97);
const write = async (sheet: Worksheet, to: Edition, more?: Partial<ExportOptions>) =>
  (await createExporter({ as: 'mrc', to, ...more })).write(sheet);
const directoryOf = (text: string, from = 12) => text.slice(from, text.indexOf('\x1e')).match(/.{12}/g)!;

/** The fields that these lines make after the two control fields, with $ for a delimiter. */
async function made(to: Edition, ...lines: [string, string][]) {
  const sheet = sheetOf(...lines);
  const { bytes, losses } = await write(sheet, to);
  const [item] = await read(textOf(bytes));
  expect([losses, item?.record?.fields]).toEqual([[], fieldsOf(sheet)]);
  const fields = item!.source!.asRead.fields.filter(({ tag }) => !/^00[018]/.test(tag));
  return fields.map(({ tag, indicators, data }) => `${tag} ${indicators}${data.replaceAll('\x1f', '$')}`);
}

describe('the Report', () => {
  it('gives the Grace card the printed tags and lengths', async () => {
    const text = textOf((await write(GRACE, 'marc2-1968')).bytes);
    const listed = directoryOf(text).map((entry) => `${entry.slice(0, 3)}\t${Number(entry.slice(3, 7))}`);
    expect(listed).toEqual(fixture('grace.1968-directory.tsv').trim().split('\n'));
    expect(text.slice(0, 24)).toBe('00491N AM  2000001600193');
    expect(text).toContain('\x1e     64008616  \x1e  015101167S1965    NYU          0001100ENG\x1e');
    expect(text.endsWith('  Terminology.\x1d')).toBe(true);
  });

  it.each(['\x1e', ''])('reads the printed sample’s own positions (directory ending %j)', async (end) => {
    const text = textOf((await write(GRACE, 'marc2-1968')).bytes);
    const printed = [192, 208, 252, 258, 270, 302, 351, 363, 377, 386, 407, 435, 448, 462, 485];
    const directory = directoryOf(text).map((entry, at) => `${entry.slice(0, 7)}00${printed[at]}`);
    const [item] = await read(`00500N AM  2${directory.join('')}${end}${text.slice(193)}`);
    expect(item?.record?.fields).toEqual(grace);
    expect(item?.notices.map(({ rule }) => rule)).toEqual(['wrong-directory', 'wrong-length']);
  });

  it('tags an empty publisher when the main entry is the publisher', async () => {
    const fields = await made('marc2-1968', ['PLA', 'Chicago,'], ['PUBX', ''], ['DAT', '1965.']);
    expect(fields).toEqual(['260   Chicago,', '261 1 ', '262   1965.']);
    expect(await made('marc2-1968', ['2601', 'Chicago, ‡c 1965.'])).toEqual(fields);
  });

  it('keeps the imprint as keyed, and makes titles and subdivisions fields of their own', async () => {
    const imprint = await made('marc2-1968', ['260', 'London, ‡b Cape; ‡a New York, ‡b Viking, ‡c 1965.']);
    expect(imprint.map((field) => field.slice(0, 3))).toEqual(['260', '261', '260', '261', '262']);
    expect(await made('marc2-1968', ['60010', 'Poe, Edgar Allan, ‡d 1809-1849. ‡t The raven ‡x Parodies.'])).toEqual([
      '600 1 Poe, Edgar Allan,$$1809-1849.',
      '608   The raven',
      '655   Parodies.',
    ]);
  });
});

describe.each(EDITIONS)('%s', (edition) => {
  const is1968 = edition === 'marc2-1968';

  it.each([
    ['100', 4, '01234567'],
    ['110', 3, '012456'],
    ['111', 3, '012456'],
    ['400', 4, '01234567'],
    ['410', 3, '012456'],
    ['411', 3, '012456'],
    ['600', 4, '0123'],
    ['610', 3, '012'],
    ['700', 4, '@ABCDEFGHIJK'],
    ['710', 3, '@ABDEFHIJ'],
    ['711', 3, '@ABDEFHIJ'],
  ])('stacks every indicator of %s, and reads it back', async (tag, forms, codes) => {
    for (const [at, code] of [...codes].entries()) {
      const fields = await made(edition, [`${tag} ${at % forms}${Math.floor(at / forms)}`, 'Name']);
      expect(fields).toEqual([`${tag} ${code} ${is1968 ? '' : '$a'}Name`]);
    }
  });

  it.each([
    ['SUJ', 'Norway.', '652', '652'],
    ['SUN', 'Vanguard (Ship)', '653', '653'],
    ['MSH', 'Asthma.', '660', '660'],
    ['ABV', 'Wheat.', '670', '670'],
    ['AEN', 'Vanguard (Ship)', '753', '753'],
    ['LANX', 'ENG FRE', '003', '009'],
    ['MEF', 'U.S. $ Laws, statutes, etc.', '120', '110'],
  ])('has its own tag for %s', async (mnemonic, data, report, supplement) => {
    const [field] = await made(edition, [mnemonic, data]);
    expect(field?.slice(0, 3)).toBe(is1968 ? report : supplement);
  });

  it('carries a field of 10,100 characters in two directory entries', async () => {
    const sheet = sheetOf(['TIL', 'Long.'], ['500', 'é'.repeat(5000) + 'x'.repeat(is1968 ? 97 : 95)]);
    const { bytes, problems } = await write(sheet, edition);
    const [first, second] = directoryOf(textOf(bytes), is1968 ? 12 : 24).slice(-2);
    expect([first!.slice(3, 7), second!.slice(0, 7)]).toEqual(['0000', `${first!.slice(0, 3)}0101`]);
    expect(Number(second!.slice(7)) - Number(first!.slice(7))).toBe(9999);
    expect(problems.map(({ rule }) => rule)).not.toContain('field-too-long');
    expect((await read(textOf(bytes)))[0]).toMatchObject({ record: { fields: fieldsOf(sheet) }, notices: [] });
  });

  it.each<Partial<ExportOptions>>([
    {},
    { charset: 'marc8' },
    { order: ['6XX', '2'] },
    { tape: 'unblocked' },
    { tape: 'blocked', order: ['3'] },
  ])('reads back what it wrote with %j', async (more) => {
    const sheets = [GRACE, BOGMORE, sheetOf(['TIL', 'Łąka.'.normalize('NFD')], ['500', 'x'.repeat(12_000)]), GRACE];
    const exporter = await createExporter({ as: 'mrc', to: edition, ...more });
    const items = await read(
      sheets.map((sheet) => textOf(exporter.write(sheet).bytes)).join('') + textOf(exporter.end()),
    );
    const same = (value: unknown) => JSON.parse(JSON.stringify(value).normalize());
    expect(same(items.map(({ record }) => record?.fields))).toEqual(same(sheets.map(fieldsOf)));
    expect(items.flatMap(({ notices }) => notices)).toEqual([]);
  });

  it('says what it cannot hold', async () => {
    const { losses } = await write(sheetOf(['CON', 'Partial contents.--Early years.']), edition);
    expect(losses.map(({ what }) => what)).toEqual(['Field 505, indicator 1: Kind of contents']);
  });

  it('gives a real record back the same, or lists a loss', async (test) => {
    const [marc2, exporter] = await Promise.all(
      (['marc2', edition] as const).map((to) => createExporter({ as: 'mrc', to })),
    );
    for (const item of await readAll(readFileSync(needShared(test, 'data/records/pre-isbd.mrc')))) {
      const { record } = (await read(textOf(marc2!.write(item.record!).bytes)))[0]!;
      const { bytes, losses } = exporter!.write(record!);
      const [back] = await read(textOf(bytes));
      expect(back?.notices).toEqual([]);
      const lost = new Set(losses.map(({ tag }) => tag));
      expect(back?.record?.fields).toEqual(expect.arrayContaining(record!.fields.filter(({ tag }) => !lost.has(tag))));
    }
  });

  it('names a damaged record’s number, offset and cause, and reads the others', async () => {
    const whole = textOf((await write(GRACE, edition)).bytes);
    const damages = {
      'truncated-record': whole.slice(0, 300),
      'bad-directory': `${whole.slice(0, 40)}??${whole.slice(42)}`,
    };
    for (const [rule, damaged] of Object.entries(damages)) {
      for (const before of ['', whole]) {
        const items = await read(before + damaged + whole);
        const bad = items.at(-2)!;
        expect(items.map(({ record }) => Boolean(record))).toEqual(before ? [true, false, true] : [false, true]);
        expect(bad).toMatchObject({ number: items.length - 1, offset: before.length, notices: [{ rule }] });
        expect(bad.notices[0]?.message).toContain(`at byte ${before.length}`);
      }
    }
  });

  it('never loses the next record, wherever one is cut', async () => {
    const whole = textOf((await write(GRACE, edition)).bytes);
    for (let length = 1; length < whole.length; length += 7) {
      const items = await read(whole + whole.slice(0, length) + whole);
      expect([length, items.length, items[2]?.record?.fields]).toEqual([length, 3, grace]);
      expect(items[1]?.notices).not.toEqual([]);
    }
  });

  it('reads the next record, whichever byte of one is ruined', async () => {
    const whole = textOf((await write(GRACE, edition)).bytes);
    for (let at = 0; at < whole.length; at++) {
      const ruin = '\x1d\x1e\x1f\x00\xff9 '.charAt(at % 7);
      const items = await readAll(Buffer.from(whole.slice(0, at) + ruin + whole.slice(at + 1) + whole, 'latin1'));
      expect([at, items.at(-1)?.record?.fields]).toEqual([at, grace]);
    }
  });

  it('takes a record with a ruined opening for the stated edition', async () => {
    const bytes = (await write(GRACE, edition)).bytes!.fill(0x3f, is1968 ? 6 : 11, is1968 ? 7 : 12);
    expect((await readFile(bytes, edition).next()).value.record.fields).toEqual(grace);
  });
});

it('writes Supplement One’s leader, and indicators and ‡a on every field', async () => {
  const text = textOf((await write(GRACE, 'marc2-supplement')).bytes);
  expect(text.slice(0, 36)).toBe('00474NAM  2 00157       001001800000');
  expect(
    text
      .split('\x1e')
      .slice(1)
      .filter((field) => !/^..\x1fa/.test(field)),
  ).toEqual([]);
  expect(await made('marc2-supplement', ['040', 'DLC'])).toEqual(['004   $aDLC']);
});

it('keeps a jurisdiction’s tag between the editions, and tells of it on the way to MARC II', async () => {
  const { bytes } = await write(sheetOf(['SUJ', 'Norway.']), 'marc2-1968');
  const [item] = await read(textOf(bytes));
  const [record, source] = [item!.record!, item!.source];
  const other = (await createExporter({ as: 'mrc', to: 'marc2-supplement' })).write(record, {}, source);
  expect([directoryOf(textOf(other.bytes), 24).at(-1)?.slice(0, 3), other.losses]).toEqual(['652', []]);
  const { losses } = (await createExporter({ as: 'mrc', to: 'marc2' })).write(record, {}, source);
  expect(losses).toEqual([{ tag: '652', what: 'Tag 652, which becomes 651' }]);
});

it.each(EDITIONS)('carries sub-records through %s', async (edition) => {
  const sheet = sheetOf(['002', 'level A'], ['24510', 'A chapter.'], ['002', 'level M'], ['24510', 'Its book.']);
  const { bytes, refusal } = await write({ ...sheet, imported: true }, edition);
  const [item] = await read(textOf(bytes));
  expect([refusal, item?.notices, item?.record?.fields.map(({ tag }) => tag)]).toEqual([
    undefined,
    [],
    ['002', '245', '002', '245'],
  ]);
  expect(item?.source?.asRead.fields.map(({ tag }) => tag).filter((tag) => tag === '002')).toHaveLength(1);
});

it('writes a record that was changed after it was read as it now stands', async () => {
  const [item] = await read(textOf((await write(GRACE, 'marc2-1968')).bytes));
  const changed = { ...item!.record!, fields: grace.slice(0, -1) };
  const { bytes } = (await createExporter({ as: 'mrc' })).write(changed, {}, item!.source);
  expect((await read(textOf(bytes)))[0]).toMatchObject({
    record: changed,
    source: { asRead: { edition: 'marc2-1968' } },
  });
});

it('reads a file in which formats are joined', async () => {
  const parts = [];
  for (const to of ['marc2', ...EDITIONS] as const)
    parts.push((await createExporter({ as: 'mrc', to })).write(GRACE).bytes);
  const items = await read(parts.map(textOf).join(''));
  expect(items.map(({ source }) => source?.asRead.edition)).toEqual([undefined, ...EDITIONS]);
  for (const { record } of items) expect(record?.fields).toEqual(grace);
});
