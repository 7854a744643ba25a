import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wordsOf } from '../../record/words';
import type { Keyed } from '../guess';
import { readBody } from './readBody';

const shown = (lines: readonly Keyed[]) => lines.map(({ tag, data }) => `${tag} ${data}`).join(' ¶ ');
const read = (text: string, isbd = false, mainEntry?: string) => readBody(text, { isbd, mainEntry, text });
const best = (...card: Parameters<typeof read>) => shown(read(...card).flatMap((guess) => guess.lines));
const untagged = (keyed: string, between: string) =>
  keyed.replace(/^TIL | (?:[$#]+|‡[a-g])(?= )/g, '').replace(/ ¶ (?:EDN|IMP) /g, between);

describe('an older card', () => {
  it.each([
    [
      'TIL Les moulins, $ roman $ par Paul Martin. ¶ EDN Nouv. éd., $ illustrée de 20 gravures. ¶ IMP Paris, # J. Hetzel et cie # [1865]',
      'Martin, Paul',
    ],
    [
      "TIL Mémoires de Paul Martin, $$ publiés par son fils. ¶ IMP A Paris, # Chez Didot l'aîné, # an VII [1799]",
      'Martin, Paul',
    ],
    ['TIL ... Les faux amis, $ roman. ¶ EDN 45. éd. ¶ IMP Rodez (Aveyron), # Subervie # [c1925]', 'Martin, Paul'],
    [
      'TIL Die Stadt, $ ihre Kirche und ihr Rat. $ Von Hans Meier. Mit 12 Abb. ¶ IMP Wien, ‡a Köln, ‡a Graz, ‡b Böhlau, ‡c 1969.',
      'Meier, Hans',
    ],
    [
      'TIL Das Recht. $$ (Übers. aus dem Engl. von K. Schmidt.) ¶ EDN (1.-10. Tsd.) ¶ IMP (Reinbek b. Hamburg) # Rowohlt # (1970).',
      'Meier, Hans',
    ],
    [
      'TIL Briefe an Friedrich von Schiller. ¶ EDN 3., neubearb. Aufl. $ von Karl Schmidt. ¶ IMP Freiburg i. Br., # Herder # [1958]',
      'Meier, Hans',
    ],
    ['TIL Catalogue des sceaux, $$ dressé par Léon Martin. ¶ IMP Bar-sur-Aube, # Lebois, # 1871.', 'Musée lorrain'],
    ['TIL Les odes. $$ Édition critique par A. Garnier. ¶ IMP 92-Suresnes, # Delmas, # 1971.', 'Martin, Paul'],
    ['TIL Lettres. ¶ EDN Nouv. éd., $ collationnée sur les manuscrits. ¶ IMP Paris, # Plon, # 1880.', 'Martin, Paul'],
    [
      'TIL Die Ethik. $$ Nach der Handschrift neu hrsg. von Karl Schmidt. ¶ IMP Bad Ems, # Kirchberger, # 1930.',
      'Meier, Hans',
    ],
    ['TIL Der Wald. $$ Mit 21 Bildern u. 14 Taf. ¶ EDN 4., verb. Aufl. ¶ IMP Jena, # Fischer, # 1968.', 'Meier, Hans'],
    ['TIL Das Dorf. $$ [Aufnahmen: Landesbildstelle] ¶ IMP Lemgo, # Wagener, # 1967.', 'Meier, Hans'],
    ['TIL Leyendas. $ 1. serie. ¶ IMP Caracas, # Impr. de la Patria, # 1890.', 'Paz, Luis'],
    ['TIL Colón. $$ Prólogo del excmo. sr. d. José Ots. ¶ IMP Guatemala, C.A. # [Tip. Nacional] # 1945.', 'Paz, Luis'],
    ['TIL Stepi. $$ [Red. kollegiia: A. S. Orlov i dr.] ¶ IMP Alma-Ata, # "Kazakhstan," # 1968.', 'Ivanov, Petr'],
    ['TIL La tierra, $ novela. ¶ EDN [2. ed. ¶ IMP Buenos Aires] # Editorial Losada, s. a. # [1944]', 'Paz, Luis'],
    ['TIL La tierra. $$ Prólogo de A. Reyes. ¶ IMP México, D.F., ## 1944.', 'Paz, Luis'],
    ['TIL Cantos del mar. ¶ IMP [n.p.] # Ediciones Sol # [n.d.]', 'Paz, Luis'],
    ['TIL Il Veneto. $$ A cura di Ada Neri. ¶ EDN 3. ed. riv. ¶ IMP Cittadella, # Rebellato, # 1970.', 'Rossi, Ugo'],
    ['TIL O rio; $ crônica de uma cidade. $ Capa de Ana Dias. ¶ IMP São Paulo, # Martins # [1958]', 'Lima, Rui'],
    [
      'TIL Fizika. $$ Per. s angl. A. B. Petrova. ¶ EDN Izd. 2., perer. i dop. ¶ IMP Moskva, # Gos. izd-vo tekhn. lit-ry, # 1958.',
      'Ivanov, Petr',
    ],
    [
      'TIL Dzieje wsi. $$ Oprac. Jan Nowak. ¶ EDN [Wyd. 1.] ¶ IMP Warszawa, # Państwowe Wydawn. Naukowe, # 1962.',
      'Nowak, Jan',
    ],
    ['TIL Dějiny města. ¶ EDN [Vyd. 1.] ¶ IMP V Praze, # Nakl. J. Otto, # 1905.', 'Novák, Jan'],
    [
      'TIL De polder, $$ door J. Smit. ¶ EDN 3e herziene druk. ¶ IMP Haarlem, # H. D. Tjeenk Willink & zoon, # 1928.',
      'Smit, Jan',
    ],
    ['TIL Svenska öden. $$ Av Nils Berg. ¶ EDN 2. uppl. ¶ IMP Stockholm, # Bonnier, # 1968.', 'Berg, Nils'],
    [
      'TIL Fragmenta. $$ Recognovit C. D. Fisher. ¶ EDN Editio altera. ¶ IMP Lipsiae, # in aedibus B. G. Teubneri, # MDCCCXC.',
      'Varro',
    ],
    [
      'TIL Travels. ¶ IMP London, ‡b Printed for J. Murray, ‡c 1821. ‡a [New York, ‡b AMS Press, ‡c 1971]',
      'Smith, John',
    ],
    [
      'TIL Men, mills and money. $$ With an introd. by Jack London. ¶ IMP Norwood, Pa. # Norwood Editions, # 1975 [i.e. 1976]',
      'Smith, John',
    ],
    [
      'TIL Songs; $ selected poems, $ edited by A. Lee. ¶ IMP London, ‡b Allen & Unwin; ‡a Totowa, N.J., ‡b Rowman, ‡c 1970-',
      'Smith, John',
    ],
    ['TIL Letters from Paris, 1870-1875.', 'Smith, John'],
  ])('%s', (keyed, mainEntry) => {
    expect(best(untagged(keyed, ' '), false, mainEntry)).toBe(keyed);
  });

  it('offers the other reading of a close division', () => {
    const [title, imprint] = read('Iowa, land of corn. Hanley, Leeds, Central Library, 1967.');
    expect(title?.doubt).toMatch(/short title/);
    expect(title?.others?.map(shown)).toEqual(['TIL Iowa, land of corn.']);
    expect(imprint?.others?.map(shown)).toEqual(['IMP Hanley, Leeds, # Central Library, # 1967.']);
  });
});

describe('an ISBD card', () => {
  it.each([
    'TIL Rivers = $ Fleuves : a guide / $ Ann Lee ; maps by B. Day. ¶ EDN 2nd ed. / $ revised by C. Fox. ¶ IMP Ottawa : # Lark, # c1990.',
    'TIL Tides. Part 2, Tables [microform] / $$ Ann Lee. ¶ IMP London ; ‡a St. Paul, Minn. : ‡b Lark : ‡b Distributed by Wren, ‡c 1985-',
    'TIL Dunes / $$ Ann Lee. ¶ EDN Large print ed. ¶ IMP [S.l. : ‡b s.n.], ‡c 1983 ‡e (Leeds : ‡f Lark Press)',
    'TIL Roads : $ hearing held in Washington, D.C., April 2, 1974.',
  ])('reads with or without dashes: %s', (keyed) => {
    expect(best(untagged(keyed, ' -- '), true)).toBe(keyed);
    expect(best(untagged(keyed, ' '), true)).toBe(keyed);
  });
});

it('escapes what would be taken for a delimiter', () => {
  expect(best('Living on $ 5 a day. Boston, Press #9, 1960.')).toBe(
    'TIL Living on \\$ 5 a day. ¶ IMP Boston, # Press \\#9, # 1960.',
  );
});

it('keeps every word, in order, in every reading', () => {
  const pieces =
    'by [by] Ann Lee, Lee. 2d ed. ed., Paris, [London] York : ; / = -- ... 1960. [c1961] (Rev. ed.) a "tale" [n.p.] n.d.] Press,';
  const paragraph = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 25 }).map((words) => words.join(' '));
  const wordsIn = (lines: readonly Keyed[]) => lines.flatMap(({ data }) => wordsOf(data.replace(/‡./g, '')));
  fc.assert(
    fc.property(paragraph, fc.boolean(), (text, isbd) => {
      const guesses = read(text, isbd, 'Lee, Ann');
      expect(guesses.flatMap(({ lines }) => wordsIn(lines))).toEqual(wordsOf(text));
      for (const { lines, others = [] } of guesses) {
        for (const other of others) expect(wordsIn(other)).toEqual(wordsIn(lines));
      }
    }),
    { seed: 6, numRuns: 500 },
  );
});

it.each([
  ['México : Era, 1983 (1990 printing)', 'México : ‡b Era, ‡c 1983 ‡g (1990 printing)'],
  ['Paris : Seuil, 1975 (Tours : Mame, 1976)', 'Paris : ‡b Seuil, ‡c 1975 ‡e (Tours : ‡f Mame, ‡g 1976)'],
])('codes the printing in %s, and offers it uncoded for MARC II', (imprint, coded) => {
  const guess = read(`Sal / Luis Paz. -- ${imprint}`, true).at(-1);
  expect(shown(guess?.lines ?? [])).toBe(`IMP ${coded}`);
  expect(shown(guess?.others?.[0] ?? [])).not.toContain('‡');
});
