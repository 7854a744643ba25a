import type { Guess } from '../guess';
import { dateStart } from './date';
import { keyed, type Division } from './keying';

import { FIRM_ENDING, PUBLISHER } from './lexicon/imprintWords';
import { placeAt } from './places';
import { keysOf, nextWhere, type Word } from './words';

/** ISBD's marks say it all: a colon opens a publisher and a semicolon a place. */
function byMarks(names: readonly Word[]): Division[] {
  return names.flatMap((word, at) => {
    if (at === 0) return { at, code: 'a' };
    if (word.aside) return [];
    if (word.gap === 'colon') return { at, code: 'b' };
    if (word.gap !== 'semicolon') return [];
    const next = names[nextWhere(names, at, ({ gap }) => gap === 'colon' || gap === 'semicolon')];
    const isPlace = next !== undefined || placeAt(names, at).kind !== 'unlikely';
    return { at, code: isPlace ? 'a' : 'b' };
  });
}

function isPublisherAt(names: readonly Word[], at: number): boolean {
  const word = names[at];
  return word !== undefined && !FIRM_ENDING.test(word.ahead) && word.key !== 'by';
}

/** A place that follows a publisher has a publisher of its own, unless a semicolon sets it off. */
function isSecondImprint(names: readonly Word[], at: number): boolean {
  const word = names[at];
  if (!word || word.aside || !/semicolon|comma|bracket|stop/.test(word.gap)) return false;
  const { kind, end } = placeAt(names, at);
  const hasPublisher = isPublisherAt(names, end);
  if (word.gap !== 'semicolon') return kind === 'known' && hasPublisher && names[end]?.gap !== 'semicolon';
  return kind === 'known' || kind === 'qualified' || (kind === 'shaped' && hasPublisher);
}

function byWording(names: readonly Word[]): Division[] {
  const divisions: Division[] = [];
  let at = 0;
  while (at < names.length) {
    let place = placeAt(names, at);
    const unplaced = place.kind === 'unlikely' && PUBLISHER.test(keysOf(names.slice(at, place.end)));
    while (!unplaced) {
      divisions.push({ at, code: 'a' });
      at = place.end;
      if (at >= names.length) return divisions;
      place = placeAt(names, at);
      // Some publishers go by the name of a town.
      const isFirm = /^(?:oxford|cambridge|augsburg|abingdon|lincoln|orleans|leon|martin)$/.test(names[at]?.key ?? '');
      const followed = isPublisherAt(names, place.end);
      if (place.kind === 'known' ? isFirm && !followed : place.kind !== 'qualified' || !followed) break;
    }
    divisions.push({ at, code: 'b' });
    do at++;
    while (at < names.length && !isSecondImprint(names, at));
  }
  return divisions;
}

/** A reprint gives the original's imprint, date and all, before its own. */
function reprintStart(names: readonly Word[]): number | undefined {
  const at = names.findIndex(
    (word, index) =>
      index > 1 &&
      word.gap !== 'none' &&
      /^\W*1[4-9]\d\d(?:-\d+)?\W+$/.test(names[index - 1]?.text ?? '') &&
      !word.aside &&
      /known|qualified/.test(placeAt(names, index).kind),
  );
  return at < 0 ? undefined : at;
}

function divideImprint(words: readonly Word[]): Division[] {
  const date = dateStart(words);
  const names = words.slice(0, date);
  const reprint = reprintStart(names);
  if (reprint !== undefined) {
    const later = divideImprint(words.slice(reprint)).map(({ at, code }) => ({ at: at + reprint, code }));
    return [...divideImprint(words.slice(0, reprint)), ...later];
  }
  const marked = names.some((word, at) => word.gap === 'colon' && (word.spaced || at === placeAt(names, 0).end));
  const divisions = marked ? byMarks(names) : byWording(names);
  return date < words.length ? [...divisions, { at: date, code: 'c' }] : divisions;
}

/** The place, name and date of printing, which ISBD puts in parentheses after the date. */
function printingAfter(words: readonly Word[], date: number): Division[] {
  const from = nextWhere(words, date, ({ text }) => text.startsWith('('));
  if (words[from]?.ahead.endsWith(' printing') && /^\(\d{4}/.test(words[from]?.text ?? ''))
    return [{ at: from, code: 'g' }];
  const name = nextWhere(words, from, ({ gap, spaced }) => gap === 'colon' && spaced);
  if (name === words.length) return [];
  const year = nextWhere(words, name, ({ gap, key }) => gap === 'comma' && /^\d{4}$/.test(key));
  return [{ at: from, code: 'e' }, { at: name, code: 'f' }, ...(year < words.length ? [{ at: year, code: 'g' }] : [])];
}

export function readImprint(words: readonly Word[]): Guess {
  const divisions = divideImprint(words);
  const lines = [keyed('IMP', words, divisions)];
  const last = divisions.at(-1);
  const printing = last?.code === 'c' ? printingAfter(words, last.at) : [];
  if (printing.length > 0) {
    const doubt = 'MARC II has no codes for the details of printing, so they have MARC 21’s.';
    return { lines: [keyed('IMP', words, [...divisions, ...printing])], doubt, others: [lines] };
  }
  const [first, second] = divisions;
  // "Hanley, Stoke-on-Trent" is a district and its town, but is written as two places would be.
  if (first?.code !== 'a' || second?.code !== 'a' || words[second.at]?.gap !== 'comma') return { lines };
  if (placeAt(words, 0).kind !== 'shaped') return { lines };
  const onePlace = divisions.filter((division) => division !== second);
  return {
    lines,
    doubt: 'These may be two places, or a district and its town.',
    others: [[keyed('IMP', words, onePlace)]],
  };
}
