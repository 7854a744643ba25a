import { fieldText, type DataField } from '../../record/record';
import { wordsOf } from '../../record/words';
import type { Entry } from '../work';
import { faultsOf } from './faults';

export interface Pair {
  readonly wanted?: Entry;
  readonly keyed?: Entry;
}

function letterPairs(field: DataField): Set<string> {
  const text = ` ${wordsOf(fieldText(field)).join(' ')} `;
  return new Set(Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2)));
}

/** Dice's coefficient: 1 for the same words, 0 for nothing in common. */
function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return (2 * [...a].filter((pair) => b.has(pair)).length) / (a.size + b.size);
}

/** How sure it is that one field was meant for the other; 0 when it was not. */
function closeness(wanted: DataField, keyed: DataField, alike: number, alone: boolean): number {
  const sameTag = wanted.tag === keyed.tag;
  if (sameTag && alike === 1 && faultsOf(wanted, keyed).length === 0) return 3;
  // A card has one title and one imprint, but many notes and tracings.
  const least = alone || (sameTag && wanted.tag < '400') ? 0 : sameTag ? 0.3 : 0.55;
  return alike < least ? 0 : 1 + alike + (sameTag ? 0.4 : wanted.tag[0] === keyed.tag[0] ? 0.2 : 0);
}

/** Each wanted field with the keyed one most like it, whatever their order; then the keyed ones left over. */
export function pairEntries(wanted: readonly Entry[], keyed: readonly Entry[]): Pair[] {
  const alone = wanted.length === 1 && keyed.length === 1;
  const spelled = keyed.map((entry) => ({ entry, letters: letterPairs(entry.field) }));
  const candidates = wanted.flatMap((model) => {
    const own = letterPairs(model.field);
    return spelled.map(({ entry, letters }) => ({
      model,
      entry,
      score: closeness(model.field, entry.field, likeness(own, letters), alone),
    }));
  });
  const partners = new Map<Entry, Entry>();
  const left = new Set(keyed);
  for (const { model, entry, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (score > 0 && !partners.has(model) && left.delete(entry)) partners.set(model, entry);
  }
  return [
    ...wanted.map((model) => ({ wanted: model, keyed: partners.get(model) })),
    ...[...left].map((entry) => ({ keyed: entry })),
  ];
}
