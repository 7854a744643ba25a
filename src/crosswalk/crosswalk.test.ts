import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeIso2709 } from '../io/iso2709/write';
import { mrkLine } from '../io/mrk';
import { readFile } from '../io/readFile';
import { rulesOf, type Rules } from '../record/format';
import { isError } from '../record/problem';
import { isDataField, type Field, type MarcRecord } from '../record/record';
import { checkRecord } from '../rules/check';
import { fieldRules } from '../rules/rulebook';
import { sheetOf } from '../testing/keyed';
import { fixturePath, needShared, needTool } from '../testing/shared';
import { compile } from '../worksheet/compile';
import { parseWorksheetText } from '../worksheet/text';
import { toWorksheet } from '../worksheet/toWorksheet';
import { crosswalk, sheetLosses } from './crosswalk';

const keyed = (text: string, rules: Rules = 'marc2') =>
  compile({ ...parseWorksheetText(text)[0]!.sheet, rules }, { entered: '1968-01-15' }).record;
const forward = (text: string) => crosswalk(keyed(text), 'marc2', 'marc21');
const back = (text: string) => crosswalk(keyed(text, 'marc21'), 'marc21', 'marc2');
const lines = ({ fields }: MarcRecord) => fields.filter(({ tag }) => tag > '009').map(mrkLine);
const errors = (record: MarcRecord, rules: Rules) =>
  checkRecord(record, rules).flatMap((found) => (isError(found) ? found.message : []));

describe('to MARC 21', () => {
  it.each([
    ['MPMX\tLloyd George, David, $ ed.', '=100  1\\$aLloyd George, David,$eed.', '=600  10$aLloyd George, David.'],
    ['CRD\tagr 25-1034', '=010  \\\\$aagr25001034 '],
    ['SBN\t340 01381 8 (pbk.)\nPRI\t25/-', '=020  \\\\$a0340013818$q(pbk.)$c25/-'],
    ['LANX\tENGRUS $ FREGER', '=041  1\\$aeng$hrus$bfre$bger'],
    ['TILX\tDie Welt.\nLAN\tGER', '=245  04$aDie Welt.'],
    ['TILX\tDie hard.\nLAN\tENG', '=245  00$aDie hard.'],
    ['ROMX\tTikhii Don.', '=246  1\\$iTitle romanized:$aTikhii Don.'],
    ['COL\t9 p. $$ 22 cm. $ 3 cm.', '=300  \\\\$a9 p.$c22 cm. 3 cm.'],
    ['SET\tThe Rivers, $ v. 2', '=490  1\\$aThe Rivers,$vv. 2', '=830  \\4$aThe Rivers,$vv. 2'],
    [
      'MPS\tDurant, Will, $ ed.\nRPS\tHis Story, # 4',
      '=100  1\\$aDurant, Will,$eed.',
      '=490  1\\$aHis Story,$v4',
      '=800  1\\$aDurant, Will.$tStory,$v4',
    ],
    ['AMNN\tCongress, $ 2d, $ Rome, $ 1960.', '=711  22$aCongress,$n2d,$cRome,$d1960.'],
    ['090\t632.9 ‡b C23 ‡c Science ‡d 2', '=852  \\\\$h632.9$iC23$bScience$zCopies: 2'],
    ['690\tLocal authors.', '=650  \\4$aLocal authors.'],
    ['660\tNeoplasms.', '=650  \\2$aNeoplasms.'],
    ['750 01\tFrick Collection.', '=710  2\\$aFrick Collection.'],
  ])('%j', (text, ...fields) => {
    expect(lines(forward(text).record)).toEqual(fields);
  });

  it('translates the boxes and lists what has no place', () => {
    const { record, losses } = forward('MPSX\tA, B.\nSCO\tABCD\nFFD\t1=X 5=X 9=X 11=C 12=1967 13=1965 17=AD');
    expect(record.fields.find(({ tag }) => tag === '008')).toEqual({
      tag: '008',
      value: '680115t19671965xx       ab  o000 0a    d',
    });
    expect(losses.map(({ what }) => what)).toEqual(['Field 039, Search code', 'Box 5, main entry in body']);
  });

  it('lists boxes 10 and 18', () => {
    const sheet = { ...sheetOf(), boxes: { 10: 'HIST' } };
    expect(sheetLosses(sheet, compile(sheet))).toEqual([{ tag: 'FFD', what: 'Box 10, subject area', detail: 'HIST' }]);
  });
});

describe('to MARC II', () => {
  it.each([
    ['100\tDoe, J. ‡q (Jane), ‡d 1900-', '=100  10$aDoe, J. (Jane),$d1900-'],
    ['264\tRome : ‡b Ed., ‡c 2001.\n264 _4\t‡c ©2000', '=260  0\\$aRome :$bEd.,$c2001.$c©2000'],
    ['246\tOther title', '=740  \\1$aOther title'],
    ['490\tRivers ; ‡v 2\n830\tRivers ; ‡v 2.', '=440  \\\\$aRivers ;$v2.'],
    ['650\tCats ‡v Fiction. ‡0 sh1', '=650  \\0$aCats$xFiction.'],
    ['546\tIn Latin.\n336\ttext ‡2 rdacontent', '=500  \\\\$aIn Latin.'],
  ])('%j', (text, ...fields) => {
    expect(lines(back(text).record)).toEqual(fields);
  });

  it('lists each field and subfield that it drops', () => {
    const details = back('650\tCats. ‡0 sh1\n336\ttext').losses.map(({ detail }) => detail);
    expect(details).toEqual(expect.arrayContaining(['sh1', 'text']));
  });
});

async function realRecords(folder: string) {
  const records: MarcRecord[] = [];
  for (const name of ['modern.mrc', 'pre-isbd.mrc'])
    for await (const { record } of readFile(readFileSync(join(folder, name)))) records.push(record!);
  return records;
}

// marcvalidate knows no library's own fields or ‡9, which the crosswalk passes through.
const isLocal = (field: Field) =>
  /^(9..|[0-35-8]9.|49[1-9]|0[124]9)/.test(field.tag) ||
  (isDataField(field) && field.subfields.some(({ code }) => code === '9'));

function marcvalidate(command: string, records: MarcRecord[]) {
  const folder = mkdtempSync(join(tmpdir(), 'crosswalk-'));
  const standard = records.map((record) => ({ ...record, fields: record.fields.filter((field) => !isLocal(field)) }));
  writeFileSync(join(folder, 'a.mrc'), Buffer.concat(standard.map((record) => writeIso2709(record))));
  const { stdout, stderr } = spawnSync(command, [join(folder, 'a.mrc')], { encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  return stdout + stderr;
}

it('makes valid MARC 21 of the sample sheets and of every field’s example', (test) => {
  const samples = ['bogmore.txt', 'grace.txt'].map((name) => keyed(readFileSync(fixturePath(name), 'utf8')));
  const examples = [...fieldRules('marc2').values()].flatMap(({ tag, example }) => {
    if (!example) return [];
    const main = tag.startsWith('1') ? '' : 'MPS\tDoe, Jane.\n';
    return keyed(`${main}${example.tag}\t${example.data}\n${tag === '245' ? '' : 'TIL\tA title.'}`);
  });
  const records = [...samples, ...examples].map((record) => crosswalk(record, 'marc2', 'marc21').record);
  expect(records.flatMap((record) => errors(record, 'marc21'))).toEqual([]);
  expect(new Set(records.map(rulesOf))).toEqual(new Set(['marc21']));
  expect(marcvalidate(needTool(test, 'marcvalidate'), records)).toBe('');
});

it(
  'takes every real record to a sheet and back, and one in four to MARC II and back',
  { timeout: 120_000 },
  async (test) => {
    const command = needTool(test, 'marcvalidate');
    const returned: MarcRecord[] = [];
    const faults: string[] = [];
    for (const [index, record] of (await realRecords(needShared(test, 'data/records'))).entries()) {
      const compiled = compile(toWorksheet(record));
      if (JSON.stringify(compiled.record) !== JSON.stringify(record)) expect(compiled.record).toEqual(record);
      if (index % 4 || compiled.problems.some(isError)) continue;
      const old = crosswalk(record, 'marc21', 'marc2').record;
      const again = crosswalk(old, 'marc2', 'marc21').record;
      if (rulesOf(old) !== 'marc2' || rulesOf(again) !== 'marc21') faults.push('Taken for the other format');
      faults.push(...errors(old, 'marc2'), ...errors(again, 'marc21'));
      returned.push(again);
    }
    expect(returned.length).toBeGreaterThan(500);
    expect.soft([...new Set(faults)]).toEqual([]);
    expect(marcvalidate(command, returned)).toBe('');
  },
);
