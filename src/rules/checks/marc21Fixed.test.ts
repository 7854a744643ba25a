import { describe, expect, it } from 'vitest';
import { withPositions, type MarcRecord } from '../../record/record';
import { fieldOf, linesOf, repaired } from '../../testing/repairs';
import { compile } from '../../worksheet/compile';
import { sheetOf } from '../../testing/keyed';
import { checkRecord } from '../check';
import type { Finding } from '../finding';
import { MARC21_FIELDS } from '../marc21/fields';
import { checkLanguages } from './languages';
import { checkMarc21Codes } from './marc21Codes';
import { checkMarc21FixedFields, checkMarc21Leader } from './marc21Fixed';
import { MARC21_SUCCESSORS } from './marc21Successors';
import { checkNumbers } from './numbers';
import { structureCheck } from './structure';

const LEADER = '00000nam a2200000 a 4500';
const FIXED = '680115s1967    nyua          001 0 eng d';
const CHECKS = [
  structureCheck(MARC21_FIELDS, MARC21_SUCCESSORS),
  checkMarc21Leader,
  checkMarc21FixedFields,
  checkMarc21Codes,
  checkNumbers,
  checkLanguages,
];

const fixed = (at: number, value: string) => `008 ${withPositions(FIXED, at, value)}`;

function recordOf(text: string, leader = LEADER): MarcRecord {
  const lines = text.split(' | ');
  return { leader, fields: (text.startsWith('008') ? lines : [`008 ${FIXED}`, ...lines]).map(fieldOf) };
}

function findings(record: MarcRecord) {
  const found: Finding[] = [];
  for (const check of CHECKS) check(record, found);
  return found;
}

const rulesOf = (record: MarcRecord) => findings(record).map(({ severity, rule }) => `${severity} ${rule}`);

describe('MARC 21', () => {
  it.each([
    [`008 ${FIXED.replaceAll(' ', '#')}`, 'warning typed-blank', `008 ${FIXED}`],
    [`008 ${FIXED.slice(0, 38)}`, 'error fixed-length', fixed(39, ' ')],
    [fixed(18, 'A'), 'error fixed-code', `008 ${FIXED}`],
    [fixed(29, ' '), 'warning fixed-blank', fixed(29, '|')],
    [fixed(32, '1'), 'warning obsolete-code', `008 ${FIXED}`],
    [fixed(33, 'c'), 'warning obsolete-code'],
    [fixed(7, '19xx'), 'error fixed-date', fixed(7, '19uu')],
    [fixed(0, '680230'), 'error fixed-date'],
    [fixed(11, '1970'), 'warning date-key'],
    [fixed(15, 'qqq'), 'error unknown-country'],
    ['005 20031015', 'error fixed-date'],
    ['006 m     o  d', 'error fixed-length', '006 m     o  d        '],
    ['007 x', 'error fixed-code'],
    ['007 he bmb', 'warning fixed-length', '007 he bmb|||||||'],
    ['010 __$a^^2002332484', 'warning typed-blank', '010 __$a  2002332484'],
    ['035 9_$aADM6157', 'warning local-indicator', '035 __$aADM6157'],
    ['041 1_$aengfre$hger', 'warning languages-run-together', '041 1_$aeng$afre$hger'],
    ['043 __$an-us', 'error unknown-area', '043 __$an-us---'],
    ['043 __$ae-ur-ru', 'warning obsolete-area'],
    ['100 10$aRabe, David.', 'warning obsolete-indicator', '100 1_$aRabe, David.'],
    ['245 10$aWalden$aAgain', 'error repeated-subfield'],
    ['350 __$a5.95', 'warning obsolete-tag', '020 __$c5.95'],
    [
      '440 _4$aThe Rivers.$pMaine ;$v2',
      'warning obsolete-tag',
      '490 1_$aThe Rivers. Maine ;$v2 | 830 _4$aThe Rivers.$pMaine ;$v2',
    ],
    ['650 _0$aArt.$=^A993983', 'warning local-subfield'],
    ['700 1_$aRabe, David.$4foo', 'error unknown-relator'],
    ['700 1_$aRabe, David.$4clb', 'warning obsolete-relator', '700 1_$aRabe, David.$4ctb'],
    ['852 __$bMain$oBK', 'warning undefined-subfield'],
    ['880 10$6245-01$aВойна$zмир', 'error undefined-subfield'],
  ])('finds in %s: %s', (text, expected, mended?: string) => {
    const record = recordOf(text);
    expect(rulesOf(record)).toEqual([expected]);
    const changes = findings(record)[0]?.repair?.changes;
    expect(changes && linesOf(repaired(record, changes))).toEqual(mended && linesOf(recordOf(mended)));
  });

  it.each([
    fixed(6, '|'.repeat(34)),
    fixed(6, 'e196704  '),
    '005 20031015093000.0',
    '007 cr |n|---|||||',
    '007 co cga',
    '010 __$aagr25001034 $z12',
    '020 __$a0306406152 (pbk.) :$z123',
    '041 07$aen$2iso639-1',
    '043 __$an-us-ma$an-us-fl',
    '079 __$aocm70170980',
    '700 1_$aRabe, David.$4edt$4http://id.loc.gov/vocabulary/relators/aut',
    '880 _4$6264-02$c©2001',
  ])('passes %s', (text) => {
    expect(rulesOf(recordOf(text))).toEqual([]);
  });

  it('reads 008 by the type of material, and points at the position', () => {
    const film = fixed(18, '090            vl');
    expect(rulesOf(recordOf(film, withPositions(LEADER, 6, 'g')))).toEqual([]);
    expect(findings(recordOf(film))[0]).toMatchObject({ rule: 'fixed-code', from: 18, to: 19 });
  });

  it.each([
    [17, 'I', []],
    [17, '0', ['warning obsolete-code']],
    [5, 'x', ['error leader-code']],
    [18, '|', ['error leader-code']],
  ])('judges leader/%i %s', (at, code, expected) => {
    expect(rulesOf(recordOf(`008 ${FIXED}`, withPositions(LEADER, at, code)))).toEqual(expected);
  });

  it('gives examples in its help that key without an error', () => {
    const examples = [...MARC21_FIELDS.values()].flatMap(({ example }) => example ?? []);
    expect(examples.length).toBeGreaterThan(60);
    const errors = examples.flatMap(({ tag, data }) => {
      const { record } = compile({ ...sheetOf([tag, data]), rules: 'marc21' }, { entered: '1968-01-15' });
      expect(record.fields.map((field) => field.tag)).toContain(tag.slice(0, 3));
      return checkRecord(record, 'marc21').filter(
        (found) => found.severity === 'error' && found.tag === tag.slice(0, 3),
      );
    });
    expect(errors.map(({ message }) => message)).toEqual([]);
  });
});
