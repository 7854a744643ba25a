import type { Rules } from '../record/format';
import { wordsOf } from '../record/words';
import { fieldRules } from '../rules/rulebook';
import { BOXES_TAG, isBoxesLine } from './boxes/boxesLine';
import { readTagCell } from './line/tagCell';
import { SPELLINGS } from './spellings';

export interface TagSuggestion {
  readonly tag: string;
  readonly meaning: string;
  readonly numeric: string;
}

interface Candidate extends TagSuggestion {
  readonly words: readonly string[];
  /** False for the longer spellings of a mnemonic, which would crowd a search by number or words. */
  readonly chief: boolean;
}

const MOST = 40;
const SUBDIVISIONS = ['SUX', 'SUY', 'SUZ', 'SGN', 'SPL'];
const known = new Map<Rules, Candidate[]>();

function listCandidates(rules: Rules): Candidate[] {
  const mnemonics = [...SPELLINGS.values()].map(({ text, meaning, mnemonic }) => ({
    tag: text,
    meaning,
    numeric: mnemonic.tag,
    words: wordsOf(`${meaning.replace('also the subject', '')} ${mnemonic.also ?? ''}`),
    chief: text === mnemonic.name || text === `${mnemonic.name}X`,
  }));
  const numbers = [...fieldRules(rules).values()]
    .filter((rule) => !rule.obsolete)
    .map(({ tag, name }) => ({ tag, meaning: name, numeric: tag, words: wordsOf(name), chief: true }));
  return [
    ...mnemonics,
    { tag: BOXES_TAG, meaning: 'Boxes', numeric: '008', words: ['boxes', 'fixed'], chief: true },
    ...numbers,
  ];
}

function candidates(rules: Rules): Candidate[] {
  if (!known.has(rules)) known.set(rules, listCandidates(rules));
  return known.get(rules) ?? [];
}

function subdivisionSuggestions(cell: string, rules: Rules): Candidate[] {
  const [, subject = '', begun = ''] = /^(.*\S)\s+(\w*)$/.exec(cell) ?? [];
  if (!subject || !readTagCell(`${subject} SUX`, fieldRules(rules))?.spelling) return [];
  return candidates(rules)
    .filter(({ tag }) => SUBDIVISIONS.includes(tag) && tag.startsWith(begun))
    .map((each) => ({ ...each, tag: `${subject} ${each.tag}` }));
}

/** Tags for what is in a tag cell so far: a mnemonic's first letters, a number, or plain words. An exact match is first. */
export function suggestTags(query: string, rules: Rules): TagSuggestion[] {
  const typed = query.trimStart().toUpperCase();
  const words = wordsOf(query);
  const all = candidates(rules);
  const begins = all.filter(({ tag, chief }) => tag.startsWith(typed.trim()) && (chief || typed !== ''));
  const byWords = all.filter((each) => words.every((word) => each.words.some((own) => own.startsWith(word))));
  // "sub" is the start of "Subject" sooner than of a main entry's "subheading".
  const leads = ({ words: [first] }: Candidate): number => Number(first?.startsWith(words[0] ?? ''));
  byWords.sort((a, b) => leads(b) - leads(a));
  const found = [
    ...subdivisionSuggestions(typed, rules),
    ...begins.toSorted((a, b) => (typed ? a.tag.length - b.tag.length : 0)),
    ...all.filter(({ numeric, chief }) => chief && numeric.startsWith(typed.trim())),
    ...(words.length > 0 ? [...byWords.filter(({ chief }) => chief), ...byWords] : []),
  ];
  return [...new Set(found)].slice(0, MOST).map(({ tag, meaning, numeric }) => ({ tag, meaning, numeric }));
}

/** True when the cell holds a mnemonic, or has the shape of a numeric tag. */
export function isKnownTag(cell: string, rules: Rules): boolean {
  return readTagCell(cell, fieldRules(rules)) !== undefined || isBoxesLine({ tag: cell });
}

/** True when more typing could make the cell a tag, so that it should not be scolded yet. */
export function isTagBeginning(cell: string, rules: Rules): boolean {
  return /^\s*\d{0,3}$|\/$/.test(cell) || suggestTags(cell, rules).length > 0;
}

/** The strings one slip away: two letters swapped, a digit for the letter it resembles, one letter more, wrong or less. */
function slips(word: string): RegExp[] {
  const at = Array.from(word, (_, index) => index);
  const any = (patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`);
  return [
    any([word.replaceAll('0', 'O').replaceAll('1', 'I')]),
    any(at.map((i) => word.slice(0, i) + word.charAt(i + 1) + word.charAt(i) + word.slice(i + 2))),
    any(at.toReversed().map((i) => word.slice(0, i) + word.slice(i + 1))),
    any([`${word.slice(0, -1)}.`]),
    any(at.map((i) => `${word.slice(0, i)}.${word.slice(i + 1)}`)),
    any([...at, word.length].map((i) => `${word.slice(0, i)}.${word.slice(i)}`)),
  ];
}

function nearestWord(word: string): string | undefined {
  if (SPELLINGS.has(word.replace(/\/\d+$/, ''))) return word;
  if (!/^[A-Z\d]{2,7}$/.test(word)) return undefined;
  const spellings = [...SPELLINGS.keys()];
  return slips(word)
    .map((slip) => spellings.find((spelling) => slip.test(spelling)))
    .find(Boolean);
}

/** The tag that an unknown one was most likely meant for. */
export function nearestTag(cell: string, rules: Rules): string | undefined {
  const typed = cell.trim().toUpperCase();
  const digits = typed.replace(/[LI]/g, '1').replaceAll('O', '0');
  const mended = /^\d{3}/.test(digits)
    ? digits
    : typed
        .split(/\s+/)
        .map((word) => nearestWord(word) ?? '?')
        .join(' ');
  if (mended !== typed && isKnownTag(mended, rules)) return mended;
  return /^[A-Z ]{4,}$/.test(typed) ? suggestTags(cell, rules)[0]?.tag : undefined;
}
