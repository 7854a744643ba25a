import { describe, expect, it } from 'vitest';
import { readAll } from '../../testing/files';
import { createExporter } from '../exporter';
import { note, recordOf } from '../iso2709/testRecords';
import { inLocalOrder } from './localOrder';

const digits = (value: number, width: number) => String(value).padStart(width, '0');

it('gives Appendix IV’s starting positions', () => {
  const lengths = { '000': 91, 100: 100, 200: 80, 300: 110, 400: 60, 700: 90, 800: 70, 900: 50 };
  let [directory, data] = ['', ''];
  for (const [tag, length] of Object.entries(lengths).sort()) {
    directory += tag + digits(length, 4) + digits(109 + data.length, 5);
    data += `${tag.charAt(0).repeat(length - 1)}\x1e`;
  }
  const record = Buffer.from(`00760N AM  2${directory}\x1e${data.slice(0, -1)}\x1d`);
  const text = Buffer.from(inLocalOrder(record, [...'9812347'], 'marc2-1968')).toString();
  const starts = text.slice(24, 108).replace(/(\d)\d{6}(\d{5})/g, (_, tag, start) => `${tag}:${Number(start)} `);
  expect(starts).toBe('1:320 2:420 3:500 4:610 7:670 8:250 9:200 ');
  expect(text.slice(200, 251)).toBe(`${'9'.repeat(49)}\x1e8`);
});

describe.each([
  ['marc2', 24, '500', '520'],
  ['marc2-1968', 12, '550', '560'],
  ['marc2-supplement', 24, '500', '520'],
] as const)('in %s', (to, leader, first, third) => {
  const tagged = (tag: string, value: string) => ({ ...note(value), tag });
  const fields = [{ tag: '001', value: 'n1' }, note('First.'), tagged('504', 'Second.'), tagged('520', 'Third.')];
  const write = async (order?: string[], record = recordOf(...fields)) =>
    Buffer.from((await createExporter({ as: 'mrc', from: 'marc2', to, order })).write(record).bytes!);

  it('a local order moves the data and not the record', async () => {
    const bytes = await write([third, '5XX', first]);
    expect(bytes.toString()).toMatch(/n1.*Third.*Second.*First/s);
    const [item] = await readAll(bytes);
    expect(item?.record?.fields).toEqual(fields);
    expect(item?.notices.filter(({ rule }) => rule !== 'directory-order')).toEqual([]);
  });

  it('a local order keeps a long field together', async () => {
    const long = recordOf(...fields.with(1, note('x'.repeat(to === 'marc2' ? 9000 : 10_100))));
    expect((await readAll(await write([third], long)))[0]?.record?.fields).toEqual(long.fields);
  });

  it('Appendix III’s second method: a changed field stands last, and its old text is passed over', async () => {
    const text = (await write()).toString();
    const base = text.indexOf('\x1e') + 1;
    const body = text.slice(0, -1).replace(/\x1e?$/, '\x1e');
    const changed = `${/[^\x1e]*First/.exec(text)![0]} and longer.\x1e`;
    const entry = `${first}${digits(changed.length, 4)}${digits(body.length - (leader === 12 ? 0 : base), 5)}`;
    const moved = body.slice(5, leader + 12) + entry + body.slice(leader + 24) + changed;
    const ended = `${to === 'marc2' ? moved : moved.slice(0, -1)}\x1d`;
    const [item] = await readAll(digits(ended.length + 5, 5) + ended);
    expect(item?.record?.fields).toEqual(fields.with(1, note('First and longer.')));
    expect(item?.notices.map(({ message }) => message).join()).toContain('passed over');
  });
});
