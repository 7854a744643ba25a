import type { Clues, Guess, Keyed } from '../guess';
import { divideEdition, findEdition } from './edition';
import { findImprint } from './findImprint';
import { readImprint } from './imprint';
import { keyed } from './keying';
import { readTitle } from './title';
import { readWords, type Word } from './words';

function areas(words: readonly Word[], edition: number, imprint: number, clues: Clues): Guess[] {
  const guesses = [readTitle(words.slice(0, edition), clues)];
  const [stated, published] = [words.slice(edition, imprint), words.slice(imprint)];
  if (stated.length) guesses.push({ lines: [keyed('EDN', stated, divideEdition(stated, clues.isbd))] });
  if (published.length) guesses.push(readImprint(published));
  return guesses;
}

function linesOf(guesses: readonly Guess[]): Keyed[] {
  return guesses.flatMap((guess) => guess.lines);
}

/**
 * Divides the title paragraph into TIL, EDN and IMP, a guess for each. When the bounds between them are in doubt,
 * the other readings move words from line to line, so the lines come as one guess.
 */
export function readBody(text: string, clues: Clues): Guess[] {
  const words = readWords(text);
  if (words.length === 0) return [];
  const imprint = findImprint(words, clues.isbd);
  const dashed = clues.isbd && words.some((word) => word.gap === 'dash' && word === (words[imprint.at] ?? word));
  const edition = findEdition(words.slice(0, imprint.at), dashed);
  const guesses = areas(words, edition.at, imprint.at, clues);
  if (!imprint.close && !edition.close) return guesses;

  const others = imprint.close
    ? imprint.rivals.map((at) => areas(words, findEdition(words.slice(0, at), dashed).at, at, clues))
    : edition.rivals.map((at) => areas(words, at, imprint.at, clues));
  const [title, ...rest] = guesses;
  const otherTitles = (title?.others ?? []).map((lines) => [...lines, ...linesOf(rest)]);
  const doubt = imprint.close ? 'The imprint may begin elsewhere.' : 'It is not clear which words state an edition.';
  return [{ lines: linesOf(guesses), doubt, others: [...others.map(linesOf), ...otherTitles] }];
}
