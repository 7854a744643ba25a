import { MNEMONICS, type Mnemonic } from './mnemonics';

/** One way to write a mnemonic tag, with the indicators that its extra letters give. */
export interface Spelling {
  readonly text: string;
  readonly mnemonic: Mnemonic;
  readonly meaning: string;
  readonly ind1?: string;
  readonly ind2?: string;
}

type Letters = Readonly<Record<string, readonly [indicator: string, meaning: string]>>;

const PERSONAL_FORMS: Letters = {
  S: ['1', 'surname'],
  F: ['0', 'forename'],
  M: ['2', 'multiple surname'],
  N: ['3', 'family'],
};
const CORPORATE_FORMS: Letters = { N: ['2', 'name'], P: ['1', 'place'], S: ['0', 'surname'] };
const ADDED_ENTRY_TYPES: Letters = { A: ['0', 'alternative'], S: ['1', 'secondary'], N: ['2', 'analytical'] };

/** The table's first two letters, and the one letter that the sample sheets use for them. */
const SHEET_FUNCTIONS: Readonly<Record<string, string>> = { ME: 'M', SE: 'R', SU: 'S', AE: 'A' };
const SHEET_NAMES: Readonly<Record<string, string>> = { SUT: 'STO', SUX: 'SGN', SUZ: 'SPL' };

function withLetters(spelling: Spelling, letters: Letters, indicator: 'ind1' | 'ind2'): Spelling[] {
  return Object.entries(letters).map(([letter, [value, meaning]]) => ({
    ...spelling,
    text: spelling.text + letter,
    meaning: `${spelling.meaning}, ${meaning}`,
    [indicator]: value,
  }));
}

function stems(mnemonic: Mnemonic): Spelling[] {
  const { name, meaning, ind1, ind2 } = mnemonic;
  const bare: Spelling = { text: name, mnemonic, meaning, ind1, ind2 };
  const sheetName = SHEET_NAMES[name];
  if (sheetName) return [bare, { ...bare, text: sheetName }];
  const [, block = '', kind] = /^(ME|SE|SU|AE|SA)([PCM])$/.exec(name) ?? [];
  if (!kind) return [bare];
  const forms = kind === 'P' ? PERSONAL_FORMS : CORPORATE_FORMS;
  const sheetFunction = SHEET_FUNCTIONS[block];
  const short = sheetFunction ? withLetters({ ...bare, text: sheetFunction + kind }, forms, 'ind1') : [];
  return [bare, ...short, ...withLetters(bare, forms, 'ind1')];
}

function endings(stem: Spelling): Spelling[] {
  const { yes, tag } = stem.mnemonic;
  if (yes) return withLetters(stem, { X: ['1', yes.meaning] }, yes.which === 1 ? 'ind1' : 'ind2');
  return tag.startsWith('7') ? withLetters(stem, ADDED_ENTRY_TYPES, 'ind2') : [];
}

function allSpellings(): Map<string, Spelling> {
  const spellings = new Map<string, Spelling>();
  for (const mnemonic of MNEMONICS.values()) {
    const forms = stems(mnemonic);
    // Stems go first, so the S of AEPS is the form letter and not the type of entry.
    for (const spelling of [...forms, ...forms.flatMap(endings)]) {
      if (!spellings.has(spelling.text)) spellings.set(spelling.text, spelling);
    }
  }
  return spellings;
}

/** Every mnemonic tag of both families, in capitals. */
export const SPELLINGS: ReadonlyMap<string, Spelling> = allSpellings();
