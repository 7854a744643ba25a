import type { Clues, Guess } from '../guess';
import { isCredited } from './evidence';
import { oneLine } from '../layout/keying';
import { guessAmong, keyedBefore } from './guessAmong';
import { plainText } from './keyHeading';
import { nameWeights } from './nameWeights';
import { overlong } from './overlong';
import { readSubdivisions } from './subdivisions';
import { subjectWeights } from './subjectWeights';

/** RDA's label before a related work: "Translation of:", "Container of (work):". */
const RELATIONSHIP =
  /^((?:\p{Lu}[a-z ]+ (?:of|as|on|to|by|in)|Contains)(?: \((?:work|expression|manifestation)\))?:) (.+)$/u;

export function readMainEntry(printed: string, clues: Clues): Guess {
  const text = oneLine(printed);
  // A lone name that heads a card is more often a person's than a body's.
  return (
    keyedBefore(text, 'main', clues) ??
    overlong(text) ??
    guessAmong(
      nameWeights(text, clues.isbd, () => true),
      'main',
      text,
      clues,
    )
  );
}

/** Reads one tracing, without its roman numeral. */
export function readAddedEntry(printed: string, clues: Clues): Guess {
  const whole = oneLine(printed);
  const [, label, text = whole] = RELATIONSHIP.exec(whole) ?? [];
  const read = (): Guess =>
    guessAmong(
      nameWeights(text, clues.isbd, (name) => isCredited(name, clues.text)),
      'added',
      text,
      clues,
    );
  const settled = keyedBefore(whole, 'added', clues) ?? overlong(whole);
  if (settled || !label) return settled ?? read();
  const labelled = (opening: string): Guess['lines'] =>
    read().lines.map(({ tag, data }) => ({ tag, data: opening + data }));
  return {
    lines: labelled(`‡i ${plainText(label)} ‡a `),
    doubt: 'MARC II has no code for the label of a related work, so it has MARC 21’s.',
    others: [labelled(`${plainText(label)} `)],
  };
}

/** Reads one subject tracing, without its number. */
export function readSubject(printed: string, clues: Clues): Guess {
  const text = oneLine(printed);
  // An open date keeps its own hyphen before the dash: "1941---Travel".
  const [head = text, ...subdivisions] = text.split(/ ?(?:--(?!-)|—) ?| [-–] (?=\p{Lu})/u).filter(Boolean);
  return (
    keyedBefore(text, 'subject', clues) ??
    overlong(text) ??
    guessAmong(
      subjectWeights(head, clues, subdivisions[0]),
      'subject',
      head,
      clues,
      readSubdivisions(subdivisions, clues),
    )
  );
}
