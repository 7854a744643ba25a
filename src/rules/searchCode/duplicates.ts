import type { Identity } from './identity';
import { codesAgree } from './match';

export type Reason = 'card number' | 'ISBN' | 'search code';

interface Card {
  readonly identity: Identity;
}

export interface Match<T> {
  readonly other: T;
  readonly reason: Reason;
}

/** Why two cards are taken for the same one. The strongest evidence that both have decides, for or against. */
export function sameCard(one: Identity, other: Identity): Reason | undefined {
  if (one.card && other.card) return one.card === other.card ? 'card number' : undefined;
  if (one.isbns.length && other.isbns.length) {
    return one.isbns.some((isbn) => other.isbns.includes(isbn)) ? 'ISBN' : undefined;
  }
  if (!one.work || one.work !== other.work) return undefined;
  if (one.edition && other.edition && one.edition !== other.edition) return undefined;
  return codesAgree(one.codes[0] ?? '', other.codes[0] ?? '') ? 'search code' : undefined;
}

/** Cards with a number are filed apart from those without, since two numbers need no further comparing. */
function keysOf({ isbns, work }: Identity, numbered: boolean): string[] {
  return [...isbns, ...(work ? [work] : [])].map((key) => (numbered ? '+' : '-') + key);
}

function filedUnder(identity: Identity): string[] {
  return identity.card ? [identity.card, ...keysOf(identity, true)] : keysOf(identity, false);
}

/** Cards filed by number, ISBN and code, so that a look-up reads only the few that might match. */
export class CardIndex<T extends Card> {
  readonly #drawers = new Map<string, T[]>();

  add(card: T): void {
    for (const key of filedUnder(card.identity)) {
      const drawer = this.#drawers.get(key);
      if (drawer) drawer.push(card);
      else this.#drawers.set(key, [card]);
    }
  }

  remove(card: T): void {
    for (const key of filedUnder(card.identity)) {
      const left = this.#drawers.get(key)?.filter((other) => other !== card);
      if (left?.length) this.#drawers.set(key, left);
      else this.#drawers.delete(key);
    }
  }

  *matches(identity: Identity): Generator<Match<T>, undefined> {
    const seen = new Set<T>();
    for (const key of [...(identity.card ? [identity.card] : keysOf(identity, true)), ...keysOf(identity, false)]) {
      for (const other of this.#drawers.get(key) ?? []) {
        const reason = !seen.has(other) && sameCard(identity, other.identity);
        if (!reason) continue;
        seen.add(other);
        yield { other, reason };
      }
    }
  }
}

export interface Duplicate<T> extends Match<T> {
  readonly card: T;
}

/** Each card that repeats an earlier one. Pairs, not groups: a card with no number may resemble two editions. */
export function duplicatesAmong<T extends Card>(cards: readonly T[]): Duplicate<T>[] {
  const index = new CardIndex<T>();
  return cards.flatMap((card) => {
    const match = index.matches(card.identity).next().value;
    index.add(card);
    return match ? { card, ...match } : [];
  });
}
