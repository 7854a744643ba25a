import { expect, it } from 'vitest';
import { withPositions, type MarcRecord } from '../../../record/record';
import { fieldOf, linesOf, repaired } from '../../../testing/repairs';
import { checkRecord } from '../../check';

const LEADER = '00000nam a2200000 a 4500';
const FIXED = '680115s1967    nyua          000 0 eng d';
const fixed = (at: number, value: string) => `008 ${withPositions(FIXED, at, value)}`;
const SERIAL = 'LDR 7=s | 008 680115c19679999nyuar         0   a0eng d';
const MINIMAL = 'LDR 17=7 | 001 1 | 260 __$aBoston :$bGinn,$c1967. | 300 __$a9 p. ;$c24 cm.';
const SHELF = '050 00$aMLCM 81/114 (P)';

/** Lines parted by ` | `, after a sound 008 and 245 unless they bring their own. `LDR 17=7` sets a position. */
function recordOf(text: string): MarcRecord {
  const [, at = '0', code = '0'] = /^LDR (\d+)=(.)/.exec(text) ?? [];
  const fields = text
    .split(' | ')
    .filter((line) => !line.startsWith('LDR'))
    .map(fieldOf);
  const usual = [`008 ${FIXED}`, '245 00$aWalden.'].map(fieldOf);
  return {
    leader: withPositions(LEADER, Number(at), code),
    fields: [...usual.filter(({ tag }) => !fields.some((own) => own.tag === tag)), ...fields],
  };
}

/** The record, its one finding, and the record once repaired. */
const FAULTS: [string, string, string?][] = [
  ['245 00$aThe woods.', 'nonfiling', '245 04$aThe woods.'],
  ['245 04$aWalden.', 'nonfiling', '245 00$aWalden.'],
  ['245 09$aOz.', 'nonfiling-too-long', '245 00$aOz.'],
  ['740 3_$aThe woods.', 'nonfiling', '740 4_$aThe woods.'],
  ['246 30$aThe woods', 'initial-article', '246 30$aWoods'],
  [`${SERIAL} | 730 4_$aThe dial.`, 'initial-article', `${SERIAL} | 730 0_$aDial.`],
  ['245 10$aWalden.', 'title-tracing', '245 00$aWalden.'],
  ['245 00$aWalden$cby me.', 'isbd-punctuation', '245 00$aWalden /$cby me.'],
  ['245 00$aWalden;$bor, Life.', 'isbd-punctuation', '245 00$aWalden ;$bor, Life.'],
  ['245 00$aWalden.$nPart 1$pEconomy.', 'isbd-punctuation', '245 00$aWalden.$nPart 1,$pEconomy.'],
  ['245 00$aWalden$c/ by me.', 'isbd-punctuation'],
  ['300 __$a9 p.$c24 cm.', 'isbd-punctuation', '300 __$a9 p. ;$c24 cm.'],
  ['LDR 18=c | 245 00$aWalden /$cby me', 'isbd-omitted', 'LDR 18=c | 245 00$aWalden$cby me'],
  ['245 00$aWalden', 'final-period', '245 00$aWalden.'],
  ['246 30$aEconomy.', 'needless-period', '246 30$aEconomy'],
  ['245 00$aWalden $h[microform].', 'stray-space', '245 00$aWalden$h[microform].'],
  ['245 00$aWalden$hmicroform.', 'enclosure', '245 00$aWalden$h[microform].'],
  ['210 0_$aDial$bBoston', 'enclosure', '210 0_$aDial$b(Boston)'],
  ['245 00$aWalden /$cH. D. Thoreau.', 'spaced-initials', '245 00$aWalden /$cH.D. Thoreau.'],
  ['245 00$aWalden /$cby me :$blife.', 'subfield-order'],
  ['246 14$iCover:$aWoods', 'variant-title', '246 1_$iCover:$aWoods'],
  ['246 12$aWoods', 'variant-title'],
  ['242 00$aForest.$yeng.', 'input-standard', '242 00$aForest.$yeng'],
  ['263 __$a200113', 'input-standard'],
  ['250 __$brevised.', 'missing-subfield'],
  ['022 __$a0093-9391', 'check-digit'],
  ['022 __$a0093', 'issn'],
  ['022 __$a00939390', 'number-form', '022 __$a0093-9390'],
  ['020 __$a0-87099-689-4(pbk.)', 'number-form', '020 __$a0870996894 (pbk.)'],
  ['264 _1$c[1976]', 'date-mismatch', `${fixed(7, '1976')} | 264 _1$c[1976]`],
  ['260 __$aLagos, Nigeria', 'country-mismatch', `${fixed(15, 'nr ')} | 260 __$aLagos, Nigeria`],
  ['245 00$6880-01$aMir.', 'link-unpaired', '245 00$aMir.'],
  ['880 00$6245-01/(N$aМир.', 'link-unpaired', '880 00$6245-00/(N$aМир.'],
  ['880 00$aМир.', 'link-form'],
  ['700 0_$aSmith, Elsie.', 'name-type', '700 1_$aSmith, Elsie.'],
  ['700 12$aSmith, Elsie.', 'analytic-without-title'],
  [`${SERIAL} | 700 1_$aSmith, Elsie,$eed.`, 'serial-policy'],
  [`${SERIAL} | 752 __$aFrance$dParis.`, 'serial-policy'],
  ['610 10$aOhio$xHistory.', 'place-tagging', '651 _0$aOhio$xHistory.'],
  ['710 2_$aOhio.$bSenate.', 'place-tagging', '710 1_$aOhio.$bSenate.'],
  [MINIMAL, 'minimal-level'],
  [`${MINIMAL} | ${SHELF} | 740 0_$aOne. | 740 0_$aTwo. | 740 0_$aThree.`, 'minimal-level-entries'],
  [`${MINIMAL} | 050 00$aMLCS 81/114 (P)`, 'shelf-number', `${MINIMAL} | ${SHELF}`],
  [`${MINIMAL} | 050 00$aMLCM 81-114`, 'shelf-number'],
];

it.each(FAULTS)('%s is %s', (text, rule, after) => {
  const record = recordOf(text);
  const found = checkRecord(record, 'marc21');
  expect(found.map((finding) => finding.rule)).toEqual([rule]);
  const changes = found[0]?.repair?.changes;
  expect(changes && linesOf(repaired(record, changes))).toEqual(after && linesOf(recordOf(after)));
  if (after) expect(checkRecord(recordOf(after), 'marc21')).toEqual([]);
});

it.each([
  'LDR 18=  | 245 00$aWalden,$cby H. D. Thoreau',
  '245 04$aDie Welt.',
  '245 00$aWho? /$cby me.',
  '245 00$6880-01$aMir. | 880 02$6245-01/(3/r$aالحرب.\u200f',
  '260 __$c[196-?]',
  '260 __$c5727 [1966 or 1967]',
  '264 _4$c©1967',
  '700 1_$aSmith, Elsie,$d1900-$eed.',
  '730 4_$aThe dial. | 752 __$aFrance$dParis.',
  '650 _7$aOhio.$2local',
  `${MINIMAL} | 050 00$aMLC R 85/7 (D)`,
])('%s is sound', (text) => {
  expect(checkRecord(recordOf(text), 'marc21')).toEqual([]);
});
