/** Initial articles by language code, as written in the roman alphabet. `'` and `-` join the next word. */
const ARTICLES: Record<string, string> = {
  eng: "a an the d' ye",
  'enm ang': 'a an the ye',
  sco: 'a an ane the',
  'fre frm fro': "l' le la les un une",
  'ger gsw gmh': "der die das dem den des ein eine einem einen einer eines 's 'n",
  spa: 'el la las lo los un una',
  ita: "il i l' la le lo gli gl' un un' una uno",
  por: 'a as o os um uma',
  glg: 'a as o os un unha',
  cat: "el els en es l' la les ses un una",
  'oci pro': "il l' la las le les lh lhi li lis lo los lou lu uno uns us un una",
  nap: "'o",
  rum: 'a al o un unei unui',
  dut: "de het een eene 'n 's 't",
  afr: "die 'n",
  fry: "de 'e in it 'n 't",
  'dan nor nob nno': 'de dei den det e ei ein eit en et ett',
  swe: 'de den det en ett',
  ice: "hin hina hinar hinir hinn hinna hinnar hinni hins hinu hinum hið 'r",
  fao: 'ein eina eini einir einn einum eitt hin hina hinar hinir hini hinum hitt',
  hun: 'a az egy',
  wel: 'y yr',
  'gle iri': 'an an_t- na na_h-',
  'gla gae': "a' am an an_t- na na_h-",
  bre: 'al an ar eul eun eur ul un ur',
  baq: 'bat',
  alb: 'nje',
  tur: 'bir',
  mlt: 'il- l-',
  'gre grc': 'ho he to hoi hai ta hen hena henas heis mia',
  'heb lad jrb arc': 'ha- he-',
  yid: 'a an der di dos eyn eyne',
  'ara per urd pus ota pan snd bal bra': 'al- el-',
  haw: 'he ka ke na o',
  mao: 'he nga te',
  'smo ton': 'e he le o_le',
  'tgl tag': 'ang ang_mga mga',
  'mlg mla': 'ny',
  'epo esp': 'la',
};

/** Openings that only look like articles: names, letters, numerals and prepositions. */
const NOT_ARTICLES = new RegExp(
  `^(?:${[
    'los (?:angeles|alamos|gatos|altos)|las (?:vegas|cruces|palmas)|el (?:salvador|paso|greco|dorado|nino)',
    'la (?:paz|plata|jolla|crosse|salle|fontaine|rochelle|rochefoucauld|bruyere|fayette)|le (?:havre|mans|corbusier)',
    'den haag|de gaulle|(?:el|la|lo|los|las) (?:de|del|que|cual)|un (?:de|des|peu de)|une (?:de|des)|uno (?:de|di|dei)',
    'a (?:to z|is for|& |and [a-z]\\b|b c|- ?z|priori|posteriori|cappella|la (?:carte|mode)|propos)',
  ].join('|')})(?![a-z])`,
);

const articlePattern = (list: string): RegExp => {
  const longestFirst = list.split(' ').sort((a, b) => b.length - a.length);
  const forms = longestFirst.map((word) => word.replace('_', ' ') + (/['-]$/.test(word) ? '' : ' '));
  return new RegExp(`^(?:${forms.join('|')})`);
};
const BY_LANGUAGE = new Map(
  Object.entries(ARTICLES).flatMap(([codes, list]) => codes.split(' ').map((code) => [code, articlePattern(list)])),
);
const ANY_LANGUAGE = articlePattern(Object.values(ARTICLES).join(' '));
/** Where the language is not told: the articles that are seldom any other word. */
const UNMISTAKABLE = articlePattern("a an the l' le la les une der das ein eine el los las il gli het al- ha-");
const UNTOLD = /^(?:|und|mul|zxx|\|+)$/;

/** Marks that are passed over in filing; alif and ayn count among them. */
const LEADING_MARKS = /^(?:[^\p{L}\p{N}&#+]|[ʻʼʾʿ])*/u;
const OPENING = /^[\s"“”«»„‘¿¡[(.…*-]*/;

function count(title: string, articles: RegExp | undefined): number {
  // Most titles open with a word that is longer than any article.
  if (!articles || /^[a-z]{7}/i.test(title)) return 0;
  const opening = OPENING.exec(title)?.[0].length ?? 0;
  const head = title.slice(opening, opening + 28);
  // A grave or acute makes another word (à, él); a macron or diaeresis does not (hē, një).
  const ascii = !/[^ -~]/.test(head);
  const plain = (
    ascii
      ? head
      : head
          .normalize('NFD')
          .replace(/[\u0302-\u036f]/g, '')
          .replace(/[’ʼ]/g, "'")
  ).toLowerCase();
  const article = articles.exec(plain)?.[0];
  if (!article || NOT_ARTICLES.test(plain.replace(/\p{M}/gu, ''))) return 0;
  const typed = ascii ? article : (head.match(/\P{M}\p{M}*/gu) ?? []).slice(0, article.length).join('');
  const end = opening + typed.length;
  const skipped = end + (LEADING_MARKS.exec(title.slice(end))?.[0].length ?? 0);
  if (skipped >= title.length) return 0;
  // MARC counts a diacritic on the article as a character, however it is encoded.
  const characters = title.slice(0, skipped).normalize('NFD').length;
  return characters > 9 ? 0 : characters;
}

/**
 * The characters to pass over in filing a title: its initial article, with the spaces and marks before the first
 * filing character. 0 where there is no article, whatever marks the title opens with.
 */
export function nonfilingCount(title: string, language: string | undefined): number {
  const code = language?.trim().toLowerCase() ?? '';
  const own = count(title, UNTOLD.test(code) ? UNMISTAKABLE : BY_LANGUAGE.get(code));
  // "The" is a word of no other language, and English titles head books in many.
  return own || (/^\W*the /i.test(title) ? count(title, UNMISTAKABLE) : 0);
}

/** The count if the first word is an article in any language: a title need not be in the language of its book. */
export const nonfilingCountInAnyLanguage = (title: string): number => count(title, ANY_LANGUAGE);
