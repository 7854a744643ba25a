import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isDataField, withPositions, type MarcRecord } from '../record/record';
import { fieldOf, linesOf, repaired } from '../testing/repairs';
import { fixturePath } from '../testing/shared';
import { checkRecord } from './check';

const LEADER = '00000nam a2200000   4500';
const FIXED = '680115s1967    nyua         0001100eng  ';

/** Lines parted by ` | `, after a sound 008 and 245 unless they bring their own. */
function recordOf(text: string): MarcRecord {
  const fields = text.split(' | ').map(fieldOf);
  const usual = [`008 ${FIXED}`, '245 0_$aWalden.'].map(fieldOf);
  return { leader: LEADER, fields: [...usual.filter(({ tag }) => !fields.some((own) => own.tag === tag)), ...fields] };
}

const fixed = (at: number, value: string) => `008 ${withPositions(FIXED, at, value)}`;
const found = (record: MarcRecord) => checkRecord(record, 'marc2').map(({ severity, rule }) => `${severity} ${rule}`);

const SMITH = '100 10$aSmith, Elsie';

/** The record, its one finding, and the record once repaired. */
const FAULTS: [string, string, string?][] = [
  ['560 _0$aArt$xHistory.', 'error unknown-tag', '650 _0$aArt$xHistory.'],
  ['270 0_$aBoston,$bGinn,$c1967.', 'error unknown-tag', '260 0_$aBoston,$bGinn,$c1967.'],
  ['546 __$aIn French.', 'error unknown-tag'],
  ['660 _0$aNeoplasms.', 'warning obsolete-tag', '650 _2$aNeoplasms.'],
  ['245 0_$aWalden.$dOld', 'warning obsolete-subfield'],
  ['100 70$aSmith, Elsie', 'error undefined-indicator'],
  ['500 1_$aA note.', 'error undefined-indicator', '500 __$aA note.'],
  ['500 __$aA note.$qMore', 'error undefined-subfield'],
  ['650 _0$aArt$XHistory.', 'error undefined-subfield', '650 _0$aArt$xHistory.'],
  ['090 __$a800$qMore', 'warning undefined-subfield'],
  ['250 __$a2d ed. | 250 __$a3d ed.', 'error repeated-field'],
  [`${SMITH}$d1900-$d1945`, 'error repeated-subfield'],
  [`${SMITH}$d `, 'warning empty-subfield', SMITH],
  [`${SMITH} | 500 __$a`, 'warning empty-field', SMITH],
  ['245 0_$bA subtitle.', 'error no-title'],
  [`${SMITH} | 100 10$aJones, Tom`, 'error two-main-entries', `${SMITH} | 700 10$aJones, Tom`],
  ['240 1_$aWorks.', 'warning uniform-title-alone'],
  [`008 ${FIXED.trim()}`, 'error fixed-length', `008 ${FIXED}`],
  ['008 680115', 'error fixed-length'],
  [fixed(0, '680230'), 'error fixed-date'],
  [fixed(7, '19-7'), 'error fixed-date'],
  [fixed(6, 'z'), 'error fixed-code'],
  [fixed(18, 'aB'), 'error fixed-code', fixed(18, 'ab')],
  [fixed(24, 'z'), 'error fixed-code'],
  [fixed(31, ' '), 'error fixed-code'],
  [fixed(39, 'd'), 'warning fixed-code', `008 ${FIXED}`],
  [fixed(6, 's19671968'), 'warning date-key'],
  [fixed(6, 'm19671960'), 'warning date-key'],
  [fixed(6, 'n'), 'warning date-key'],
  [fixed(15, 'qq '), 'error unknown-country'],
  [fixed(15, 'ny '), 'error unknown-country', `008 ${FIXED}`],
  [fixed(15, 'ge '), 'warning obsolete-country', fixed(15, 'gw ')],
  [fixed(15, '   '), 'warning no-country'],
  [fixed(35, '   '), 'warning no-language'],
  [fixed(35, 'fra'), 'error unknown-language', fixed(35, 'fre')],
  ['041 1_$aengqqq', 'error unknown-language'],
  ['041 1_$aeng, fre', 'error unknown-language', '041 1_$aengfre'],
  ['041 0_$aeng$bFrench', 'error unknown-language', '041 0_$aeng$bfre'],
  ['041 1_$aengiri', 'warning obsolete-language', '041 1_$aenggle'],
  ['041 1_$afreeng', 'warning language-mismatch', `${fixed(35, 'fre')} | 041 1_$afreeng`],
  ['020 __$a340013817', 'error check-digit'],
  ['020 __$a34001', 'error book-number'],
  ['010 __$asixty-four', 'error card-number'],
  ['490 1_$aAnchor books', 'warning series-not-traced', '490 0_$aAnchor books'],
  ['490 0_$aAnchor | 840 __$aAnchor', 'warning series-not-stated', '490 1_$aAnchor | 840 __$aAnchor'],
  ['410 21$aIts$tBulletin', 'warning needs-main-entry'],
  [`${SMITH} | 410 21$aUnesco.$tPapers`, 'warning needs-main-entry', `${SMITH} | 410 20$aUnesco.$tPapers`],
  [`${SMITH} | 400 10$aHer$tWorks`, 'warning series-pronoun', `${SMITH} | 400 11$aHer$tWorks`],
  ['260 1_$aBoston,$c1967.', 'warning needs-main-entry', '260 0_$aBoston,$c1967.'],
  ['245 1_$aWalden.', 'warning title-tracing', '245 0_$aWalden.'],
  [`${SMITH} | 245 1_$aWalden; | 740 _1$aWalden.`, 'warning title-tracing', `${SMITH} | 245 1_$aWalden;`],
  ['650 _0$aArt. | 650 _0$aArt.', 'warning duplicate-field', '650 _0$aArt.'],
  ['500 __$aOne   two.', 'warning doubled-space', '500 __$aOne two.'],
  ['500 __$aOne , two.', 'warning space-before-comma', '500 __$aOne, two.'],
  ['500 __$aOne, etc..', 'warning doubled-punctuation', '500 __$aOne, etc.'],
  ['500 __$aOn the the map.', 'warning doubled-word', '500 __$aOn the map.'],
  ['260 0_$aBoston,$ccl96O.', 'warning letter-in-year', '260 0_$aBoston,$cc1960.'],
  ['500 __$aOne\uffff.', 'error unwritable-character', '500 __$aOne.'],
  ['500 __$aCaf\ufffd.', 'warning lost-character'],
  ['260 0_$a[Boston,$c1967.', 'warning unbalanced-bracket'],
  ['300 __$a98 p.$billus. part col.)', 'warning unbalanced-bracket'],
  ['440 __$a(Rivers (N.Y.),$vv. 12)', 'warning series-parentheses', '440 __$aRivers (N.Y.),$vv. 12'],
  [`${SMITH} | 240 1_$a[Works]`, 'warning uniform-title-brackets', `${SMITH} | 240 1_$aWorks`],
  ['650 _0$a1. Art.', 'warning tracing-label', '650 _0$aArt.'],
  ['650 _0$aArt--History-- 19th century.', 'warning subject-dash', '650 _0$aArt$xHistory$y19th century.'],
];

const SOUND = [
  '001 anything at all',
  '999 xy$!local | 590 __$aSigned. | 019 __$a1 | 029 1_$aX | 049 __$aOCLC',
  '650 _0$aArt.$9local$9more',
  '651 10$aFrance.',
  '020 __$a080442957X (pbk.) | 010 __$a   64008616 ',
  '245 0_$aWalden$c[by H. Thoreau. | 250 __$a1st ed. | 260 0_$aBoston]$bGinn$c[1965-',
  '300 __$av.   in 2 | 500 __$aPoems ... and more.... Parts: a) one, 2) two.',
  '100 10$aSmith, Elsie,$d1900-   ed.',
  '490 0_$a(Anchor books) (Science series)',
  '710 20$aI. Magnin and Company.',
  `${fixed(35, 'mul')} | 041 0_$aengfreger`,
  fixed(0, '680229m19679999'),
  fixed(6, 'n        xx '),
];

describe('checkRecord', () => {
  it.each(FAULTS)('%s: %s', (...[text, expected, mended]) => {
    const record = recordOf(text);
    expect(found(record)).toEqual([expected]);
    const repair = checkRecord(record, 'marc2')[0]?.repair;
    expect(repair && linesOf(repaired(record, repair.changes))).toEqual(mended && linesOf(recordOf(mended)));
    if (mended) expect(found(record)).toEqual([]);
  });

  it.each(SOUND)('passes %s', (text) => expect(found(recordOf(text))).toEqual([]));

  it('passes the sample card', () => {
    const mrk = readFileSync(fixturePath('bogmore.marc2.mrk'), 'utf8').trim().replaceAll('\\', ' ').split('\n');
    expect(found({ leader: LEADER, fields: mrk.map((line) => fieldOf(line.slice(1, 4) + line.slice(5))) })).toEqual([]);
  });

  it('checks the leader, and says what is missing', () => {
    const { fields } = recordOf(SMITH);
    expect(found({ leader: 'nam', fields })).toEqual(['error leader-length']);
    expect(checkRecord({ leader: withPositions(LEADER, 7, 'q'), fields }, 'marc2')).toMatchObject([
      { rule: 'leader-code', tag: 'LDR', from: 7, to: 8, message: expect.stringContaining('m (monograph)') },
    ]);
    expect(found({ leader: LEADER, fields: [] })).toEqual(['error no-title', 'warning no-fixed-field']);
  });

  it('counts sizes in bytes, to the byte', () => {
    const note = (bytes: number) => `500 __$a${'é'.repeat(2000)}${'x'.repeat(bytes - 4005)}`;
    expect(found(recordOf(note(9999)))).toEqual([]);
    expect(checkRecord(recordOf(note(10_000)), 'marc2')).toMatchObject([
      { rule: 'field-too-long', message: expect.stringContaining('Field 500 is 10,000 bytes') },
    ]);
    const notes = Array.from({ length: 11 }, (_, index) => note(9500 + index));
    expect(found(recordOf(notes.join(' | ')))).toEqual(['error record-too-long']);
  });

  it('points only at fields and characters that the record has', () => {
    const pieces = FAULTS.flatMap(([text]) => text.split(' | '));
    const mangled = fc.tuple(fc.constantFrom(...pieces), fc.string()).map((parts) => parts.join(''));
    fc.assert(
      fc.property(fc.array(mangled, { minLength: 1 }), fc.constantFrom('marc2', 'marc21'), (texts, rules) => {
        const record = { leader: LEADER, fields: texts.map(fieldOf) };
        for (const { field, subfield, from = 0, to = 0, message } of checkRecord(record, rules)) {
          if (field) expect(record.fields).toContain(field);
          const text = subfield?.value ?? (field && !isDataField(field) ? field.value : record.leader);
          expect(from <= to && to <= text.length).toBe(true);
          expect(message).not.toContain('undefined');
        }
      }),
      { seed: 1968 },
    );
  });
});
