import { hasTitleWord, PRONOUN } from '../../worksheet/headings/headingWords';
import type { Clues, Guess, Keyed } from '../guess';
import { unitsOf } from './body';
import { oneLine } from '../layout/keying';
import { keyedBefore, ranked, readAs } from './guessAmong';
import type { Element, Kind, Role } from './heading';
import { keyHeading, plainText } from './keyHeading';
import { nameWeights } from './nameWeights';
import { isOverlong } from './overlong';
import { readPerson } from './person';

const NUMBERING = String.raw`(?:no|nos|nr|n|n[uú]m|v|vol|vols|bd|band|heft|hft|t|tome|tomo|pt|fasc|vyp|kn|sv|deel|new ser|n\. ?[fs]|ser|reihe)\b\.?,? ?(?:\d|[ivxlc]+\b|no\b|v\.|bd\b)`;
const NUMBER = new RegExp(
  String.raw`^(.+ ;) (.+)$|^(.+?[,.]) (${NUMBERING}.*|[A-Z]{0,3}-?\d[\d/-]*\.?)$|^(.+?) (${NUMBERING}.*)$`,
  'i',
);
const PRONOUN_TAGS: Partial<Record<Kind, string>> = { person: 'SEP', meeting: 'SEM' };

function withoutParentheses(printed: string): string {
  return oneLine(printed)
    .replace(/^\((.*)\)\.?$/, '$1')
    .replace(/^Series: /, '');
}

function numbered(text: string): { words: string; number: Element[] } {
  // A group that took no part in the match is undefined.
  const [words = text, number] = NUMBER.exec(text)?.slice(1).filter(Boolean) ?? [];
  return { words, number: number ? [{ code: 'v', text: number }] : [] };
}

/** The series as the name of its author and a title, if it can be read so. */
function underName(words: string, number: readonly Element[], role: Role, isbd: boolean): Keyed | undefined {
  const person = readPerson(words);
  const [best] = ranked(nameWeights(words, isbd));
  if (best?.kind === 'person' && best.weight > 0.8 && person.elements.at(-1)?.code === 't') {
    return keyHeading({ ...person, elements: [...person.elements, ...number] }, role);
  }
  const units = unitsOf(words, isbd);
  if (units.length < 2 || !best || best.weight < 0.8 || (best.kind !== 'body' && best.kind !== 'meeting'))
    return undefined;
  const titled = units.findIndex((unit, index) => index > 0 && hasTitleWord(unit));
  const at = titled > 0 ? titled : units.length - 1;
  const name = readAs(best.kind, units.slice(0, at).join(' '), isbd);
  const title = { code: 't', text: units.slice(at).join(' ') };
  return keyHeading({ ...name, elements: [...name.elements, title, ...number] }, role);
}

function readTraced(text: string, role: Role, clues: Clues): Guess {
  const { words, number } = numbered(text);
  const asTitle = keyHeading({ kind: 'title', elements: [{ code: 'a', text: words }, ...number] }, role);
  if (isOverlong(text)) return { lines: [asTitle], doubt: 'This is very long for a series.' };
  // Since ISBD a statement is transcribed, so only a tracing puts a heading before its title.
  const named = role === 'series' && clues.isbd ? undefined : underName(words, number, role, clues.isbd);
  if (!named) return { lines: [asTitle] };
  return { lines: [named], doubt: 'Read as a series under its author, but it may be all title.', others: [[asTitle]] };
}

/** Reads a series statement. `traced` tells what the tracings say of it. */
export function readSeries(statement: string, traced: 'no' | 'same' | 'differently', clues: Clues): Guess {
  const text = withoutParentheses(statement);
  if (traced !== 'same') return { lines: [{ tag: traced === 'no' ? 'SEU' : 'SED', data: plainText(text) }] };
  const pronoun = PRONOUN.exec(text)?.[0];
  if (!pronoun || !clues.mainEntry || !text.startsWith(`${pronoun} `)) return readTraced(text, 'series', clues);
  const kind = ranked(nameWeights(oneLine(clues.mainEntry), clues.isbd))[0]?.kind ?? 'body';
  const { words, number } = numbered(text.slice(pronoun.length + 1));
  const data = [pronoun, words, ...number.map((element) => element.text)].map(plainText).join(' #');
  return { lines: [{ tag: PRONOUN_TAGS[kind] ?? 'SEC', data }] };
}

/** Reads what follows "Series:" in the tracings. */
export function readSeriesTracing(printed: string, clues: Clues): Guess {
  const text = withoutParentheses(printed);
  return keyedBefore(text, 'seriesTracing', clues) ?? readTraced(text, 'seriesTracing', clues);
}
