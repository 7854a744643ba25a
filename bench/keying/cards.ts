import { readFileSync } from 'node:fs';
import { readFile } from '../../src/io/readFile';
import { controlField, type MarcRecord } from '../../src/record/record';
import { targetOf } from './target';

export const CARDS = '../shared/data/cards';
const SETS = ['pre-isbd', 'isbd'];

export interface Card {
  readonly set: string;
  /** Its place in the set, from 1. */
  readonly number: number;
  readonly language: string;
  readonly target: MarcRecord;
}

export async function readCards(): Promise<Card[]> {
  const cards: Card[] = [];
  for (const set of SETS) {
    let number = 0;
    for await (const { record } of readFile(readFileSync(`${CARDS}/${set}.mrc`))) {
      if (!record) throw new Error(`Record ${number + 1} of ${set}.mrc cannot be read.`);
      const language = controlField(record, '008')?.value.slice(35, 38) ?? '';
      cards.push({ set, number: ++number, language, target: targetOf(record) });
    }
  }
  return cards;
}

function evenlySpaced<T>(cards: readonly T[], count: number): T[] {
  return Array.from({ length: count }, (_, n) => Math.floor(((n + 0.5) * cards.length) / count)).flatMap((at) =>
    cards.slice(at, at + 1),
  );
}

/** From each set, six cards in English and four in other languages, evenly spaced. */
export function twentyOf<T extends Card>(cards: readonly T[]): T[] {
  return SETS.flatMap((set) => {
    const english = cards.filter((card) => card.set === set && card.language === 'eng');
    const others = cards.filter((card) => card.set === set && card.language !== 'eng');
    return [...evenlySpaced(english, 6), ...evenlySpaced(others, 4)];
  });
}
