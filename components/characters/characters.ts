import { wordsOf } from '../../src/record/words';
import { codeList } from '../../src/rules/codes/codeList';

export interface Character {
  readonly text: string;
  readonly name: string;
}

export interface CharacterGroup {
  readonly title: string;
  readonly characters: readonly Character[];
}

function characterList(entries: string): Character[] {
  return [...codeList(entries)].map(([text, name]) => ({ text, name }));
}

const DIACRITICS = characterList(`
\u0301 acute|\u0300 grave|\u0302 circumflex|\u0308 umlaut (dieresis)|\u0303 tilde|\u0304 macron|\u0306 breve
\u030c hacek (caron)|\u0327 cedilla|\u030a circle above (ring, angstrom)|\u0307 dot above (superior dot)
\u0323 dot below|\u0328 right hook (ogonek)|\u030b double acute|\u0326 left hook (comma below)|\u031c right cedilla
\u0324 double dot below|\u0325 circle below (ring)|\u0332 underscore|\u0333 double underscore|\u0310 candrabindu
\u0309 pseudo question mark (hook above)|\u0313 high comma, centered|\u0315 high comma, off center
\u032e upadhmaniya (half circle below)|\ufe20 ligature, first half|\ufe21 ligature, second half
\ufe22 double tilde, first half|\ufe23 double tilde, second half`);

const SPECIAL_LETTERS = characterList(`
æ ae digraph (ash)|œ oe digraph|ø o with slash (Scandinavian)|ł l with slash (Polish)|đ d with crossbar (stroke)
ð eth (Icelandic)|þ thorn (Icelandic)|ı i without dot (dotless, Turkish)|ß eszett (German sharp s, ss)
ơ o with hook (horn, Vietnamese)|ư u with hook (horn, Vietnamese)|ʼ alif (hamza)|ʻ ayn|ʹ soft sign (miagkii znak, prime)
ʺ hard sign (tverdyi znak, double prime)`);

const SIGNS = characterList(`
£ pound sterling|€ euro|© copyright|℗ sound recording copyright (phonogram)|® registered (patent mark)|° degree
± plus or minus|· middle dot|♭ musical flat|♯ musical sharp|ℓ script l (leaves)|¿ inverted question mark
¡ inverted exclamation mark|α alpha (Greek)|β beta (Greek)|γ gamma (Greek)`);

const DIGITS_AND_SIGNS = [...'0123456789', 'plus', 'minus', 'opening parenthesis', 'closing parenthesis'];
const raised = (signs: string, name: string): Character[] =>
  [...signs].map((text, index) => ({ text, name: `${name} ${DIGITS_AND_SIGNS[index]}` }));

function accented(letter: string, mark: Character): Character {
  return { text: (letter + mark.text).normalize('NFC'), name: `${letter} ${mark.name}` };
}

const ACCENTED = [...'áàâäãåāăąçćčďéèêëēėęěğḥíìîïīñńňóòôöõōőřśšşṣťţṭúùûüūůűýÿźżž'].flatMap((letter) => {
  const [base = '', mark] = letter.normalize('NFD');
  return DIACRITICS.filter(({ text }) => text === mark).map((diacritic) => accented(base, diacritic));
});

const TIED = ['ia', 'ie', 'iu', 'ts', 'zh'].map((pair) => ({
  text: `${pair[0]}\ufe20${pair[1]}\ufe21`,
  name: `${pair} with ligature (tie, Russian)`,
}));

const GROUPS: readonly CharacterGroup[] = [
  { title: 'Diacritics, for the letter before the cursor', characters: DIACRITICS },
  { title: 'Special letters', characters: SPECIAL_LETTERS },
  { title: 'Accented letters', characters: [...ACCENTED, ...TIED] },
  {
    title: 'Signs',
    characters: [...SIGNS, ...raised('⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾', 'superscript'), ...raised('₀₁₂₃₄₅₆₇₈₉₊₋₍₎', 'subscript')],
  },
];

function named(characters: readonly Character[], words: readonly string[]): Character[] {
  const opensWith = ({ name }: Character): number => Number(name.startsWith(words.join(' ')));
  return characters
    .filter(({ name }) => words.every((word) => wordsOf(name).some((part) => part.startsWith(word))))
    .sort((a, b) => opensWith(b) - opensWith(a));
}

/** The capital of a letter that has one. */
export function capital(text: string): string {
  const upper = text.toUpperCase();
  return upper.length === text.length && !/[ıα-γ]/.test(text) ? upper : text;
}

/** A letter on its own finds its forms, and takes any diacritic named after it: `r dot below`, or `E acute` for É. */
function formsOf(letter: string, words: readonly string[]): Character[] {
  const small = letter.toLowerCase();
  const listed = [...ACCENTED, ...SPECIAL_LETTERS].filter(({ name }) => name.startsWith(`${small} `));
  const made = words.length > 0 ? named(DIACRITICS, words).map((mark) => accented(small, mark)) : [];
  const usual = listed.filter(({ name }) => named([{ text: '', name: name.slice(2) }], words).length > 0);
  const forms = [...usual, ...made.filter(({ text }) => !usual.some((other) => other.text === text))];
  if (letter === small) return forms;
  return forms.map(({ text, name }) => ({ text: capital(text), name: letter + name.slice(1) }));
}

/** The groups that have something by this name; all of them for no name. */
export function findCharacters(query: string): readonly CharacterGroup[] {
  const words = wordsOf(query);
  if (words.length === 0) return GROUPS;
  const letter = /^\s*([a-z])(?:\s|$)/i.exec(query)?.[1];
  const forms = letter ? formsOf(letter, words.slice(1)) : [];
  if (forms.length > 0) return [{ title: `Forms of ${letter}`, characters: forms }];
  return GROUPS.map(({ title, characters }) => ({ title, characters: named(characters, words) })).filter(
    ({ characters }) => characters.length > 0,
  );
}
