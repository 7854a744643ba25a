import { fieldRules } from '../../rules/rulebook';
import { MNEMONICS, type Mnemonic } from '../../worksheet/mnemonics';
import { SPELLINGS } from '../../worksheet/spellings';
import { QUIET } from '../proofs/ink';
import { NO_BREAK } from '../proofs/keyedRuns';
import type { Run } from '../type/flow';
import { patternOf } from './patterns';

/** A row of the crib, a list of runs for each cell. */
export type CribRow = readonly (readonly Run[])[];

const bold = (text: string): Run => ({ text, face: 'bold' });
const aside = (text: string): Run => ({ text, face: 'italic', gray: QUIET });

/** Text with the delimiters in it picked out. */
function delimited(text: string): Run[] {
  return text.split(/(\$+|#|--)/).map((part, index) => (index % 2 ? bold(part) : { text: part }));
}

/** The sample sheets' way to write a mnemonic: `STO`, or `MP_` where a form letter follows. */
function shortSpelling(mnemonic: Mnemonic): string {
  const short = [...SPELLINGS.values()].find(
    (each) => each.mnemonic === mnemonic && !each.text.startsWith(mnemonic.name),
  );
  return !short ? '' : short.ind1 === undefined ? short.text : `${short.text.slice(0, 2)}_`;
}

export function mnemonicRows(): CribRow[] {
  return [...MNEMONICS.values()].map((mnemonic) => {
    const { name, tag, meaning, yes } = mnemonic;
    const saying = [{ text: meaning }, ...(yes ? [aside(`  X: ${yes.meaning}`.replace(/(?<=\S) /g, NO_BREAK))] : [])];
    return [[bold(name)], [{ text: shortSpelling(mnemonic) }], [{ text: tag, gray: QUIET }], saying];
  });
}

/** The letters that may follow a stem, and what each adds to its meaning. */
function lettersAfter(stem: string): Run[] {
  const known = SPELLINGS.get(stem)?.meaning.length ?? 0;
  return [...SPELLINGS.values()]
    .filter(({ text }) => text.length === stem.length + 1 && text.startsWith(stem))
    .flatMap(({ text, meaning }) => [bold(text.slice(-1)), { text: `${meaning.slice(known + 1)}\u00a0\u00a0 ` }]);
}

export function letterRows(): CribRow[] {
  return [
    [[{ text: 'Form of a personal name' }], lettersAfter('SUP'), [bold('MEPS'), { text: ' or ' }, bold('MPS')]],
    [[{ text: 'Form of a body or meeting' }], lettersAfter('SUC'), [bold('SUCP'), { text: ' or ' }, bold('SCP')]],
    [[{ text: 'Then, for an added entry' }], lettersAfter('AEPS'), [bold('AEPSA'), { text: ' or ' }, bold('APSA')]],
    [
      [{ text: 'Last, where listed above' }],
      [bold('X'), { text: ' yes' }],
      [bold('TILX'), { text: ', ' }, bold('MPSX')],
    ],
  ];
}

/** A row for each way of dividing a field, under the first mnemonic that is divided so. */
export function patternRows(): CribRow[] {
  const divided = [...MNEMONICS.values()].filter((mnemonic) => patternOf(mnemonic));
  return divided
    .filter((mnemonic) => mnemonic === divided.find(({ shape }) => shape === mnemonic.shape))
    .map((mnemonic) => {
      const { example } = fieldRules('marc2').get(mnemonic.tag) ?? {};
      const fits = example && SPELLINGS.get(example.tag.split(' ')[0] ?? '')?.mnemonic === mnemonic;
      return [[bold(mnemonic.name)], delimited(patternOf(mnemonic)), fits ? delimited(example.data) : []];
    });
}

export const DELIMITER_ROWS: readonly CribRow[] = [
  [
    '$',
    'Opens the next part of the pattern; $$ skips one. In a heading the wording decides first. Plain text in a note or price.',
  ],
  ['#', 'Opens the next part of an imprint or series. In a heading it opens a title.'],
  ['--', 'Subdivides a subject. Name the kinds in the tag cell (STO SGN SPL), or let them be inferred.'],
  ['‡b', 'Opens that very subfield; so does $b and a space. A line with a numeric tag (245 10) needs the code.'],
  ['\\$ \\#', 'The character itself.'],
].map(([keys = '', text = '']) => [[bold(keys)], [{ text }]]);
