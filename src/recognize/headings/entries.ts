import type { Clues, Guess } from '../guess';
import { readBody } from './body';
import type { Element, Heading, Kind, Role, Weights } from './heading';
import { keyHeading } from './keyHeading';
import { knownKind, servesAs } from './known';
import { readMeeting } from './meeting';
import { nameWeights } from './nameWeights';
import { readPerson } from './person';
import { readSubdivisions } from './subdivisions';
import { subjectWeights } from './subjectWeights';

const KINDS: readonly Kind[] = ['person', 'body', 'meeting', 'title', 'topic', 'place'];
const NAMES: Record<Kind, string> = { person: 'a person', body: 'a corporate body', meeting: 'a meeting', title: 'a uniform title', topic: 'a topic', place: 'a place' };

/** Two readings are close when their weights differ by less than this. */
const CLOSE = 0.17;

export function readAs(kind: Kind, text: string, isbd: boolean): Heading {
  if (kind === 'person') return readPerson(text);
  if (kind === 'body') return readBody(text, isbd);
  return kind === 'meeting' ? readMeeting(text, isbd) : { kind, elements: [{ code: 'a', text }] };
}

/** The kinds that fit at all, best first. */
export function ranked(weights: Weights): { kind: Kind; weight: number }[] {
  return KINDS.map((kind) => ({ kind, weight: weights[kind] ?? 0 }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
}

function guessAmong(weights: Weights, role: Role, head: string, clues: Clues, more: readonly Element[] = []): Guess {
  const keyAs = (kind: Kind): Guess['lines'] => {
    const heading = readAs(kind, head, clues.isbd);
    return [keyHeading({ ...heading, elements: [...heading.elements, ...more] }, role)];
  };
  const known = knownKind(clues.known?.(head));
  if (known === 'place' && role !== 'subject') return { lines: keyAs('body') };
  if (known && (known !== 'topic' || role === 'subject') && !(known === 'body' && (weights.place ?? 0) > 0.8)) return { lines: keyAs(known) };
  const [best = { kind: 'body', weight: 0 }, ...rest] = ranked(weights);
  const next = rest[0];
  if (!next || best.weight - next.weight >= CLOSE) return { lines: keyAs(best.kind) };
  const doubt = `Read as ${NAMES[best.kind]}, but it may be ${NAMES[next.kind]}.`;
  return { lines: keyAs(best.kind), doubt, others: rest.slice(0, 3).map(({ kind }) => keyAs(kind)) };
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** The line that the user keyed for these same words in this same job. */
export function keyedBefore(text: string, role: Role, clues: Clues): Guess | undefined {
  const known = clues.known?.(text);
  return known && servesAs(known, role) ? { lines: [known] } : undefined;
}

function readName(printed: string, role: Role, clues: Clues): Guess {
  const text = oneLine(printed);
  return keyedBefore(text, role, clues) ?? guessAmong(nameWeights(text, clues.isbd), role, text, clues);
}

export function readMainEntry(text: string, clues: Clues): Guess {
  return readName(text, 'main', clues);
}

/** Reads one tracing, without its roman numeral. */
export function readAddedEntry(text: string, clues: Clues): Guess {
  return readName(text, 'added', clues);
}

/** Reads one subject tracing, without its number. */
export function readSubject(printed: string, clues: Clues): Guess {
  const text = oneLine(printed);
  // An open date keeps its own hyphen before the dash: "1941---Travel".
  const [head = text, ...subdivisions] = text.split(/ ?(?:--(?!-)|—) ?| [-–] (?=\p{Lu})/u).filter(Boolean);
  return keyedBefore(text, 'subject', clues) ?? guessAmong(subjectWeights(head, clues), 'subject', head, clues, readSubdivisions(subdivisions));
}
