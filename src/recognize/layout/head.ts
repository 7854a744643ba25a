import { readBody } from '../body/readBody';
import type { Clues, Guess, Keyed } from '../guess';
import { readMainEntry } from '../headings/entries';
import { PARAGRAPH } from './flow';
import { headingEnd } from './headingEnd';
import { keyed, oneLine } from './keying';

/** What stands above the collation. */
export interface Head {
  readonly heading: string;
  readonly uniformTitle: string;
  readonly body: string;
  /** True when nothing in the layout showed whether, or where, a heading ends. */
  readonly unsure: boolean;
}

function uniformTitleEnd(text: string): number {
  const found = /^\[(?:[^[\]]|\[[^[\]]*\])*\]\.?(\s)(?=[^\p{Ll}/:;=-]|\p{Ll}+-\p{Lu})/u.exec(text);
  const isApart = found && (found[1] !== ' ' || /^\p{Lu}/u.test(text.slice(found[0].length)));
  // A supplied title is in brackets too, and only an imprint follows it.
  return isApart && (found[1] === PARAGRAPH || /[./;]\s.*\p{L}{3}/su.test(text.slice(found[0].length)))
    ? found[0].length
    : 0;
}

export function divideHead(text: string, titleTraced: boolean): Head {
  const { at, unsure } =
    /^\[[^\]]*\]\n/.test(text) && !titleTraced ? { at: 0, unsure: false } : headingEnd(text, titleTraced);
  const rest = text.slice(at).trim();
  const end = at > 0 || /^[^\n]*\]\n/.test(rest) ? uniformTitleEnd(rest) : 0;
  return {
    heading: oneLine(text.slice(0, at)),
    uniformTitle: oneLine(rest.slice(0, end)),
    body: oneLine(rest.slice(end)),
    unsure,
  };
}

function bodyOf(text: string, clues: Clues, traced: boolean): Guess[] {
  const marked = (lines: readonly Keyed[]): Keyed[] =>
    lines.map((line) => (traced && line.tag === 'TIL' ? { ...line, tag: 'TILX' } : line));
  return (text ? readBody(text, clues) : []).map((guess) => ({
    ...guess,
    lines: marked(guess.lines),
    ...(guess.others && { others: guess.others.map(marked) }),
  }));
}

export function readHead({ heading, uniformTitle, body, unsure }: Head, clues: Clues, titleTraced: boolean): Guess[] {
  const guesses = [
    ...(heading ? [readMainEntry(heading, clues)] : []),
    ...(uniformTitle ? [{ lines: [keyed('UTIX', uniformTitle.replace(/^\[|\]\.?$/g, ''))] }] : []),
    ...bodyOf(body, clues, titleTraced),
  ];
  if (!unsure || guesses.length === 0) return guesses;
  const linesOf = (some: readonly Guess[]): Keyed[] => some.flatMap(({ lines }) => lines);
  const [, opening = '', rest = ''] = /^(.*?[\p{Ll}\d)]{2}\.) (.+)$/u.exec(body) ?? [];
  const other = heading
    ? bodyOf(oneLine(`${heading} ${uniformTitle} ${body}`), { ...clues, mainEntry: undefined }, false)
    : opening && [readMainEntry(opening, clues), ...bodyOf(rest, { ...clues, mainEntry: opening }, titleTraced)];
  const doubt = heading
    ? 'Nothing on the card shows that the heading ends here.'
    : 'Read as entered under title, but it may open with a heading.';
  return [{ lines: linesOf(guesses), doubt, others: other ? [linesOf(other)] : [] }];
}
