import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toMarc21 } from '../../crosswalk/toMarc21/record';
import { dataFields } from '../../record/record';
import { compile } from '../../worksheet/compile';
import { newLine, newWorksheet } from '../../worksheet/worksheet';
import type { Clues, Guess } from '../guess';
import { readAddedEntry, readMainEntry, readSubject } from './entries';
import { headingLikeness } from './likeness';
import { readSeries, readSeriesTracing } from './series';

const OLD: Clues = { isbd: false, text: '' };
const NEW: Clues = { isbd: true, text: '' };

function asMarc21({ lines }: Guess, tags = /^[1678]/) {
  const { record } = compile({ ...newWorksheet(), lines: lines.map(({ tag, data }) => newLine(tag, data)) });
  const [field] = dataFields(toMarc21(record, []), tags);
  const subfields = field?.subfields.map(({ code, value }) => `|${code}${value}`).join('');
  return `${field?.tag}${field?.ind1.trim()} ${subfields}`;
}

/** Each row is the field that should come out; the card's words are those of the row without its codes. */
function rows(text: string, clues: Clues) {
  it.each(text.trim().split(/\n\s*/))('%s', (row) => {
    const printed = row
      .replace(/^\S+ \|a/, '')
      .replace(/\|[xyz]/g, '--')
      .replace(/\|./g, ' ');
    const read = row.startsWith('1') ? readMainEntry : row.startsWith('6') ? readSubject : readAddedEntry;
    const closed = (field: string) => field.replace(/\.$/, '');
    expect(closed(asMarc21(read(printed, clues)))).toBe(closed(row));
  });
}

describe('persons', () => {
  rows(
    `1001 |aHalloran, Edith M.,|d1899-1971,|eed. and tr.
    1001 |aVan der Meulen, Pieter,|ejoint author.
    1001 |aOrtega y Salcedo, José María de,|cconde de Valmar,|d1801-1866.
    1001 |aKuznet͡sov, I͡U. A. (I͡Uriĭ Alekseevich),|d1931-
    1001 |aChurch, Alfred John,|d1829-1912.
    1001 |aTrent, Oliver,|cJr.,|d1920-|ecomp. [from old catalog]
    1001 |aal-Ḥakīm, Tawfīq.
    1001 |aCourt, Martha.
    1001 |aSaint-Aubin, Charles de,|db. 1790.
    1001 |aLi, Wen-chih,|d1909-
    1001 |aBrandt, Hans Joachim von,|cFreiherr,|d1870-1941.
    1000 |aLouis|bXI,|cKing of France,|d1423-1483.
    1000 |aThomas,|cAquinas, Saint,|d1225?-1274.
    1000 |aIbn Khaldūn,|d1332-1406.
    1001 |aCicero, Marcus Tullius.
    1000 |aHomerus.
    1000 |aWalther,|cvon der Vogelweide,|d12th cent.
    1001 |aGaulle, Charles de,|cPres. France,|d1890-1970.
    7001 |aMarlowe, Anne,|d1950-|eauthor,|eillustrator.
    7001 |aGogolʹ, Nikolaĭ Vasilʹevich,|d1809-1852.|tRevizor.
    7001 |aPenrose, H. K.|tThe long road.
    7001 |aDumont, Jean,|cabbé.
    7001 |aVogt, Karl,|eed.
    6003 |aWhitcombe family.
    6003 |aOrange-Nassau, House of.
    6000 |aPlato.|tTimaeus.
    6000 |aVirgil|xInfluence.
    6000 |aJoan,|cof Arc, Saint,|d1412-1431|xDrama.
    6000 |aAugustus,|cEmperor of Rome,|d63 B.C.-14 A.D.
    6001 |aAdam, James.
    6001 |aGoethe, Johann Wolfgang von,|d1749-1832.|tFaust|xSources.
    6001 |aRomero, Luisa,|d1941-|xTravel|zPeru.`,
    OLD,
  );
});

describe('bodies and meetings in the old style', () => {
  rows(
    `1101 |aU.S.|bWar Dept.|bGeneral Staff.
    1101 |aGt. Brit.|bBoard of Trade.
    1101 |aAlbany, N.Y.|bPublic Library.
    1101 |aNew York (State)|bLegislature.|bSenate.
    1101 |aFrance.|kLaws, statutes, etc.
    1101 |aFrance.|bMinistère de l'éducation nationale.
    1101 |aRussia (1923- U.S.S.R.)|bMinisterstvo putei soobshcheniia.
    1101 |aGermany (Federal Republic, 1949- )|bStatistisches Bundesamt.
    1101 |aTübingen.|bUniversität.|bBibliothek.
    1101 |aMexico (City).|bUniversidad Nacional.
    1101 |aSpain.
    1101 |aRussian S.F.S.R.|bVerkhovnyĭ Sud.
    1102 |aAkademii͡a nauk SSSR.|bInstitut istorii.
    1102 |aSt. Louis Art Museum.
    1102 |aDeutsche Forschungsgemeinschaft.
    1102 |aSociété des antiquaires de Picardie, Amiens.
    1102 |aAmerican library association.
    1102 |aCatholic Church.|kLiturgy and ritual.
    7102 |aReal Academia Española, Madrid.
    7102 |aHarbottle & Sons, ltd.
    7102 |aVerein für Geschichte der Stadt Wien.
    7102 |aMoskovskiĭ gosudarstvennyĭ universitet im. M.V. Lomonosova.|bKafedra logiki.
    7100 |aFinch (Arthur B.) Foundation.
    7102 |aRand Corporation.
    1112 |aConference on Tides,|n3d,|cLiverpool,|d1958.
    1112 |aSymposium on Iron, Steel, and Coal,|cPittsburgh, Pa.,|d1961.
    1112 |aCongrès international de botanique.|n8th,|cParis,|d1954.
    1112 |aCongreso Nacional de Historia,|n2d,|cLima,|d1958.
    1111 |aParis. Exposition universelle,|d1900.
    6101 |aUnited States.|bArmy|xHistory.
    6102 |aKommunisticheskai͡a partii͡a Sovetskogo Soi͡uza|xHistory.
    6102 |aSozialdemokratische Partei Deutschlands.
    6102 |aParti communiste français.
    6102 |aPartido Revolucionario Institucional.
    6102 |aComédie-Française.
    6102 |aJesuits|zParaguay.`,
    OLD,
  );
});

describe('bodies, meetings and titles in the new style', () => {
  rows(
    `1102 |aU.S. Tidal Survey Commission.|bOffice of Charts,|eissuing body.
    1101 |aLyon (France).|bArchives municipales.
    1102 |aMusée Fabre (Montpellier, France)
    1112 |aColloque de géographie rurale|n(4th :|d1982 :|cRennes, France)
    7112 |aWorkshop on Peat|d(1990 :|cDuluth, Minn.)
    7101 |aCanada.|tFisheries Act.
    7300 |aBible. O.T. Psalms. German.
    7300 |aRevue des études anciennes.
    1300 |aChanson de Roland.
    6300 |aTalmud|xCriticism, interpretation, etc.
    6300 |aNight ferry (Motion picture)`,
    NEW,
  );
});

describe('topics and places', () => {
  rows(
    `650 |aPhilosophy, Ancient.
    650 |aAuthors, Russian|y19th century|xBiography.
    650 |aArt, Roman.
    650 |aCookery, Mexican.
    650 |aSpanish American poetry|xHistory and criticism.
    650 |aWorld War, 1939-1945|xCampaigns|zFrance|zNormandy.
    650 |aThirty Years' War, 1618-1648.
    650 |aReformation|zGermany|zNördlingen.
    650 |aWaterloo, Battle of, 1815.
    650 |aEuropean War, 1914-1918.
    650 |aRusso-Japanese War, 1904-1905.
    650 |aChurch and state|zSpain.
    650 |aLabor and laboring classes|zRussia.
    650 |aTrade-unions|zArgentine Republic.
    650 |aFrench language|xDictionaries|xGerman.
    650 |aJews in Poland.
    650 |aState, The.
    650 |aVillages|zRussian S.F.S.R.
    650 |aArt|zFlorence.
    650 |aKnowledge, Theory of.
    650 |aFunctions, Elliptic.
    650 |aInsurance, Life|zUnited States.
    650 |aFolk-songs, Ukrainian.
    650 |aChildren, Adopted.
    650 |aGeology, Stratigraphic|yDevonian.
    651 |aFrance|xHistory|yRevolution, 1789-1799|xSources.
    651 |aRussia|xHistory|yPeter I, 1689-1725.
    651 |aGt. Brit.|xForeign relations|zSpain.
    651 |aRome|xHistory|yEmpire, 30 B.C.-476 A.D.
    651 |aErie, Lake.
    651 |aAfrica, North|xAntiquities.
    651 |aOaxaca, Mexico (State)|xDescription and travel.
    651 |aPskovskai͡a oblastʹ (Russia)|xHistory.
    651 |aSwabia|xHistory.
    651 |aQuedlinburg|xHistory.`,
    OLD,
  );
});

describe('keying', () => {
  it('uses plain delimiters where they are enough', () => {
    expect(readMainEntry('Halloran, Edith,\n  1899- ed.', OLD)).toEqual({
      lines: [{ tag: 'MPS', data: 'Halloran, Edith, $ 1899- $ ed.' }],
    });
  });

  it('keeps a delimiter that is one of the words', () => {
    expect(asMarc21(readAddedEntry('Local #9 $ Union.', NEW))).toBe('7102 |aLocal #9 $ Union.');
  });

  it('offers the other reading of a close call', () => {
    const { lines, doubt, others } = readSubject('Lamplighter, Tom (Fictitious character)--Fiction.', NEW);
    expect([lines[0]?.tag, others?.[0]?.[0]?.tag]).toEqual(['SUT', 'SPS']);
    expect(doubt).toBe('Read as a topic, but it may be a person.');
  });

  it('follows what the user has keyed, in the same job or another', () => {
    const keyed = { tag: 'MCN', data: 'Blue Lantern.' };
    const clues = { ...NEW, known: (text: string) => (text.startsWith('Blue Lantern') ? keyed : undefined) };
    expect(readMainEntry('Blue Lantern.', clues).lines).toEqual([keyed]);
    expect(asMarc21(readSubject('Blue Lantern--History.', clues))).toBe('6102 |aBlue Lantern|xHistory.');
  });

  it('takes a lone name for a person when the card credits it', () => {
    const clues = { ...NEW, text: 'Songs of the coast / by Almaz\nTesfay.' };
    expect(readAddedEntry('Almaz Tesfay.', clues).lines[0]?.tag).toBe('APF');
  });
});

describe('series', () => {
  it('leaves an untraced statement whole', () => {
    expect(readSeries('(Harbor books, 12)', 'no', OLD).lines).toEqual([{ tag: 'SEU', data: 'Harbor books, 12' }]);
  });

  it('parts a traced title from its number', () => {
    expect(asMarc21(readSeries('Studien zur Musik ; Bd. 4', 'same', NEW))).toMatch(
      /^830 \|aStudien zur Musik ;\|vBd\. 4/,
    );
  });

  it('reads a pronoun as the main entry', () => {
    const { lines } = readSeries('His Collected plays, v. 2', 'same', { ...OLD, mainEntry: 'Trent, Oliver.' });
    expect(lines).toEqual([{ tag: 'SEP', data: 'His #Collected plays, #v. 2' }]);
  });

  it('parts a body from the title of its series', () => {
    expect(asMarc21(readSeriesTracing('Ohio. Division of Water. Bulletin, no. 31.', OLD))).toBe(
      '8101 |aOhio.|bDivision of Water.|tBulletin,|vno. 31.',
    );
  });
});

it('tells a heading from the opening of a title', () => {
  for (const heading of ['Trent, Oliver, 1920-', 'France. Sénat.', 'Royal Society of London.']) {
    expect(headingLikeness(heading)).toBeGreaterThan(0.6);
  }
  for (const title of ['The church in the wilderness.', 'Rivers, lakes and ponds : a guide', 'Cuentos del sur.']) {
    expect(headingLikeness(title)).toBeLessThan(0.5);
  }
});

it('keeps every letter of any words, however odd', () => {
  const pieces = [
    'Smith,',
    'J.',
    '(Paris',
    'France)',
    '1900-',
    'ed.',
    '--',
    'Conference',
    '3d,',
    'U.S.',
    ':',
    '$',
    '#',
    'IV,',
    '[sic]',
    'Its',
    '"',
    'of',
    '1950.',
    ';',
  ];
  const letters = (text: string) => text.replace(/‡./g, '').replace(/[^\p{L}\d]/gu, '');
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 9 }).map((words) => words.join(' '));
  const property = fc.property(texts, fc.constantFrom(OLD, NEW), (text, clues) => {
    for (const read of [readMainEntry, readAddedEntry, readSubject, readSeriesTracing]) {
      const { lines, others = [] } = read(text, clues);
      for (const reading of [lines, ...others]) expect(letters(reading[0]?.data ?? '')).toBe(letters(text));
    }
  });
  fc.assert(property, { seed: 1968, numRuns: 1500 });
});

describe('the headings of French, German, Spanish and Russian books', () => {
  rows(
    `1001 |aValmont, Anne Louise (Perrin)|cbaronne de,|d1766-1817.
    7001 |aCortés Ruiz, Roberto.
    6000 |aIoann,|cKronshtadtskiĭ, Saint,|d1829-1909.
    1102 |aHôtel des ventes de Genève.
    6102 |aAlliance française.
    6102 |aDeutsche Reichspost.
    6102 |aBaltiĭskiĭ zavod.
    6102 |aZemli͡a i voli͡a (Political party)
    6300 |aFrankfurter Zeitung.
    6300 |aRoman de Thèbes.
    650 |aStoneware, German.
    651 |aSudan, Egyptian|xHistory.
    651 |aPinzgau|xDescription and travel.
    651 |aQuedlinburg.
    651 |aFrance|xHistory|yRevolution|xCauses.
    650 |aPeasantry|zRussia|zTverskai͡a gubernii͡a.`,
    OLD,
  );
});
