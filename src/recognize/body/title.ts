import type { Clues, Guess, Keyed } from '../guess';
import { findAuthorStatement } from './authorStatement';
import { certain, type Choice } from './choice';
import { keyed } from './keying';
import { findRestOfTitle } from './shortTitle';
import { nextWhere, type Word } from './words';

function restByMarks(words: readonly Word[]): Choice {
  const marked = nextWhere(words, 0, (word) => word.spaced);
  if (marked < words.length) return certain(marked);
  // A colon without its space may be a typist's slip, or part of the title proper.
  const slip = nextWhere(words, 0, ({ gap }) => gap === 'colon' || gap === 'semicolon');
  return slip < words.length ? { at: slip, rivals: [words.length], close: true } : certain(slip);
}

export function readTitle(words: readonly Word[], clues: Clues): Guess {
  const slash = nextWhere(words, 0, ({ gap }) => gap === 'slash');
  // Records recast from older cards keep the older punctuation in the title.
  const older =
    words.some((word) => word.key === 'by' && word.gap !== 'none') ||
    words.some((word) => word.ahead.startsWith('edited by'));
  const marked = slash < words.length || (clues.isbd && (!older || words.some((word) => word.spaced)));
  const author = marked ? certain(slash) : findAuthorStatement(words, clues.mainEntry);
  const restBefore = (end: number): Choice => (marked ? restByMarks : findRestOfTitle)(words.slice(0, end));
  const reading = (b: number, c: number): Keyed[] => [
    keyed('TIL', words, [
      { at: 0, code: 'a' },
      ...(b < c ? [{ at: b, code: 'b' }] : []),
      ...(c < words.length ? [{ at: c, code: 'c' }] : []),
    ]),
  ];
  const rest = restBefore(author.at);
  const otherRests = rest.rivals.map((at) => reading(at, author.at));
  const otherAuthors = author.rivals.map((at) => reading(restBefore(at).at, at));
  const lines = reading(rest.at, author.at);
  if (author.close) {
    return { lines, doubt: 'The author statement may begin elsewhere.', others: [...otherAuthors, ...otherRests] };
  }
  if (rest.close)
    return { lines, doubt: 'The short title may end elsewhere.', others: [...otherRests, ...otherAuthors] };
  return { lines };
}
