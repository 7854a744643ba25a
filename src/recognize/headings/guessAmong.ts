import type { Clues, Guess } from '../guess';
import { readBody } from './body';
import { append, withoutRemark, type Element, type Heading, type Kind, type Role, type Weights } from './heading';
import { keyHeading } from './keyHeading';
import { knownKind, servesAs } from './known';
import { readMeeting } from './meeting';
import { readPerson } from './person';

const KINDS: readonly Kind[] = ['person', 'body', 'meeting', 'title', 'topic', 'place'];
const NAMES: Record<Kind, string> = {
  person: 'a person',
  body: 'a corporate body',
  meeting: 'a meeting',
  title: 'a uniform title',
  topic: 'a topic',
  place: 'a place',
};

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

/** A code that only MARC 21 has gives the right record there, but a MARC II file wants the words run on. */
function withLaterCodes(lines: Guess['lines']): Guess {
  const runOn = lines.map(({ tag, data }) => ({
    tag,
    data: data.replace(/^[MSA]C/.test(tag) ? / ‡[cd] /g : / ‡j /g, ' '),
  }));
  if (runOn[0]?.data === lines[0]?.data) return { lines };
  return { lines, doubt: 'MARC II has no code for one part of this heading, so it has MARC 21’s.', others: [runOn] };
}

/** The best reading of a heading and, when it is close, the others. `more` are its subdivisions. */
export function guessAmong(
  weights: Weights,
  role: Role,
  head: string,
  clues: Clues,
  more: readonly Element[] = [],
): Guess {
  const { words, remark } = withoutRemark(head);
  const keyAs = (kind: Kind): Guess['lines'] => {
    const heading = readAs(kind, words, clues.isbd);
    const elements = [...heading.elements];
    if (remark) append(elements, remark);
    return [keyHeading({ ...heading, elements: [...elements, ...more] }, role)];
  };
  const known = knownKind(clues.known?.(head));
  if (known === 'place' && role !== 'subject') return { lines: keyAs('body') };
  if (known && (known !== 'topic' || role === 'subject') && !(known === 'body' && (weights.place ?? 0) > 0.8))
    return { lines: keyAs(known) };
  const [best = { kind: 'body', weight: 0 }, ...rest] = ranked(weights);
  const next = rest[0];
  if (!next || best.weight - next.weight >= CLOSE) return withLaterCodes(keyAs(best.kind));
  const doubt = `Read as ${NAMES[best.kind]}, but it may be ${NAMES[next.kind]}.`;
  return { lines: keyAs(best.kind), doubt, others: rest.slice(0, 3).map(({ kind }) => keyAs(kind)) };
}

/** The line that the user keyed for these same words in this same job. */
export function keyedBefore(text: string, role: Role, clues: Clues): Guess | undefined {
  const known = clues.known?.(text);
  return known && servesAs(known, role) ? { lines: [known] } : undefined;
}
