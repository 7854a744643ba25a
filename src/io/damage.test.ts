import { describe, expect, it } from 'vitest';
import { readAll, written } from '../testing/files';
import { mrkLine } from './mrk';

const LEADER = '00000nam a2200000   4500';
const TITLE = '=245  10$aCafé';
const xml = (title = 'Café', more = '') =>
  `<record><leader>${LEADER}</leader><datafield tag="245" ind1="1" ind2="0"><subfield code="a">${title}</subfield></datafield>${more}</record>\n`;
const json = `{"leader":"${LEADER}","fields":[{"245":{"ind1":"1","ind2":"0","subfields":[{"a":"Café"}]}}]}`;
const mrk = (lines = TITLE, coding = 'a') => `=LDR  ${LEADER.replace(' a', ` ${coding}`)}\n${lines}\n\n`;
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const titled = (value: string) => ({
  leader: LEADER,
  fields: [{ tag: '245', ind1: '1', ind2: '0', subfields: [{ code: 'a', value }] }],
});

/** Each record as its lines and then its notices' rules. */
async function read(file: string | Uint8Array, size = 7) {
  const items = await readAll(file, size);
  return items.map(({ record, notices }) =>
    [...(record?.fields.map(mrkLine) ?? []), ...notices.map(({ rule }) => rule)].join(' '),
  );
}

describe.each([xml(), json, mrk()])('a text file (%#)', (text) => {
  it('is the same with a byte order mark, CRLF, or in UTF-16', async () => {
    const marked = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    for (const file of [
      marked,
      marked + marked,
      Buffer.from(marked, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ]) {
      expect(new Set(await read(file))).toEqual(new Set([TITLE]));
    }
  });
  it('says when it was read as Windows-1252', async () =>
    expect(await read(latin1(text))).toEqual([`${TITLE} not-utf8`]));
  it('says when a title line was skipped', async () =>
    expect(await read(`Drawer 12\n${text}`)).toEqual([`${TITLE} skipped-text`]));
});

it.each<[string, string | Uint8Array, string[]]>([
  [
    'XML escaped inside SRU',
    `<records><record><recordData>${escaped(xml('A &amp; B'))}</recordData></record></records>`,
    ['=245  10$aA & B'],
  ],
  [
    'XML in CDATA, past a deleted record and a comment',
    `<OAI-PMH><record><header/></record><!--${xml()}--><record><![CDATA[${xml()}]]></record></OAI-PMH>`,
    [TITLE],
  ],
  ['a declared encoding', latin1(`<?xml version="1.0" encoding="KOI8-R"?>${xml('\xcd\xc9\xd2')}`), ['=245  10$aмир']],
  [
    'an entity',
    `<!DOCTYPE record [<!ENTITY e "gone">]>${xml('&e; & co')}`,
    ['=245  10$a&e; & co xml-entity xml-entity'],
  ],
  ['forbidden characters', xml('a\x01b&#x1f;c&#xd800;d&#55357;&#56832;'), ['=245  10$aa b c d😀 control-character']],
  [
    'a short tag and no indicators',
    xml('Café', '<datafield tag="42"><subfield code="é">x</subfield></datafield>'),
    [`${TITLE} =042  \\\\$ex bad-tag bad-code missing-indicator`],
  ],
  [
    'broken XML between good records',
    xml() + xml('<b>') + xml().slice(0, 90) + '\n' + xml() + xml().slice(0, 99),
    [TITLE, 'bad-xml', 'bad-xml', TITLE, 'bad-xml'],
  ],
  ['XML nested too deep', xml('<a>'.repeat(200)) + xml(), ['too-deep', TITLE]],
  [
    'a JSON line cut short',
    `${json}\n${json.slice(0, 55)}\n${json}\n{"title":1}\n`,
    [TITLE, 'bad-json', TITLE, 'bad-json'],
  ],
  ['JSON in a wrapper', `{"about":{"total":2},"records":[${json},${json}],"next":{"page":2}}`, [TITLE, TITLE]],
  ['JSON of the wrong shape', `[${json.replace('"Café"', 'null')},${json}]`, ['bad-json', TITLE]],
  [
    'mnemonics',
    mrk('=245  10$a{Lstrok}{acute}od{zacute} {E2}e{mdash}{dollar}5 {esc}(NMIR{esc}s {nonesuch}', ' '),
    ['=245  10$aŁo\u0301dz\u0301 e\u0301—{dollar}5 мир {lcub}nonesuch{rcub} unknown-mnemonic'],
  ],
  ['MARC-8 bytes', latin1(mrk('=245  10$aCaf\xe2e', ' ')), ['=245  10$aCafe\u0301 not-utf8']],
  [
    'Windows-1252 under a MARC-8 leader',
    latin1(mrk('=245  10$aEspa\xf1ol, caf\xe9', ' ')),
    ['=245  10$aEspañol, café not-utf8'],
  ],
  [
    'a wrapped line and no blank line',
    `${mrk('=245  10$aTwo\nlines').trim()}\n${mrk()}`,
    ['=245  10$aTwo lines joined-line', TITLE],
  ],
  [
    'records with no leader',
    `=001  1\n${TITLE}\n\n=100  1\\Poe\n`,
    [`=001  1 ${TITLE} bad-leader`, '=100  1\\$aPoe missing-code bad-leader'],
  ],
])('reads %s', async (_, file, records) => expect(await read(file)).toEqual(records));

it.each([
  ['<?xml version="1.0"?><svg/>', 'This file holds no MARC records.'],
  ['{"name": "not MARC"}', 'This file is neither MARC records nor worksheet text.'],
  ['<!DOCTYPE html><html><p>Not found</p></html>', 'This file is neither MARC records nor worksheet text.'],
  [`<?xml version="1.0" encoding="EBCDIC"?>${xml()}`, "This file's encoding, EBCDIC, is not known"],
  [xml('x'.repeat(6_000_000)), 'no end within 5,000,000 characters'],
])('refuses a file in plain words (%#)', (file, message) => expect(readAll(file)).rejects.toThrow(message));

it.each(['xml', 'json', 'mrk'] as const)(
  'gives %s the leader of the MARC file, and refuses a control character',
  async (as) => {
    const record = titled('<é & 𠀀 "語">'.repeat(500));
    const [inText] = await readAll(await written([record], { as }));
    expect(inText?.record).toEqual((await readAll(await written([record], { as: 'mrc' })))[0]?.record);
    await expect(written([titled('a\x0bb')], { as })).rejects.toThrow('U+000B');
  },
);

it('writes MARC-8 as mnemonics that read back', async () => {
  const record = titled('Łe\u0301 $5 мир 語 ☃');
  const file = await written([record], { as: 'mrk', charset: 'marc8' });
  expect(String(file)).toMatch(
    /^=LDR {2}\d{5}nam {2}22.*\n=245 {2}10\$a\{Lstrok\}\{acute\}e \{dollar\}5 \{esc\}[ -~]+&#x2603;\n\n$/,
  );
  expect((await readAll(file))[0]?.record?.fields).toEqual(record.fields);
});

it('lists records for a spreadsheet, with formulas kept as text', async () => {
  const subfields = [
    { code: 'a', value: 'Cats' },
    { code: 'x', value: 'Lore.' },
    { code: '0', value: 'id' },
  ];
  const second = { leader: LEADER, fields: [{ tag: '650', ind1: ' ', ind2: '0', subfields }] };
  const rows = String(await written([titled('=SUM(1,"2") /'), second], { as: 'csv' })).split('\r\n');
  expect(rows[0]).toMatch(/^\ufeffNumber,Control number,Main entry,Title,/);
  expect(rows.slice(1)).toEqual([`1,,,"'=SUM(1,""2"")",,,,,,,,,,`, '2,,,,,,,,,,,,Cats--Lore.,', '']);
});
