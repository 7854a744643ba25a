import { expose } from 'comlink';
import { CardIndex, duplicatesAmong, type Duplicate } from '../../src/rules/searchCode/duplicates';
import type { Identity } from '../../src/rules/searchCode/identity';
import type { Changed } from '../batchwork/summaryWorker';
import { database } from '../storage/database';
import { titleOf, type Summary } from '../storage/rows';
import { checkSummary } from '../storage/sheets';
import { giveWayToTypist } from '../storage/typist';

/** Read a page at a time, so that saving never waits long. */
const PAGE = 1000;
const MOST_FOR_ONE_SHEET = 50;

export interface KeyedCard extends Pick<Summary, 'id' | 'batchId' | 'number' | 'title'> {
  readonly identity: Identity;
}

export type Pair = Duplicate<KeyedCard>;

export interface Question {
  /** The duplicates of one sheet, or of every sheet in a batch. */
  readonly of: { readonly sheetId: string } | { readonly batchId: string };
  /** The batches to look in. */
  readonly among: ReadonlySet<string>;
}

let held: { readonly cards: Map<string, KeyedCard>; readonly index: CardIndex<KeyedCard> } | undefined;

async function* allSummaries(): AsyncGenerator<Summary[]> {
  for (let after: string | undefined = ''; after !== undefined;) {
    const rows: Summary[] = await database.summaries.where('id').above(after).limit(PAGE).toArray();
    yield rows;
    after = rows[PAGE - 1]?.id;
    if (after) await giveWayToTypist();
  }
}

async function upToDate(changed: Changed): Promise<NonNullable<typeof held>> {
  const ids = held && changed && [...changed];
  if (!held || !ids) held = { cards: new Map(), index: new CardIndex() };
  const { cards, index } = held;
  for (const id of ids ?? []) {
    const card = cards.get(id);
    if (card) index.remove(card);
    cards.delete(id);
  }
  for await (const rows of ids ? [await database.summaries.bulkGet(ids)] : allSummaries()) {
    for (const row of rows) {
      const summary = row && checkSummary(row.id, row);
      if (!summary?.identity || summary.trashed) continue;
      const { id, batchId, number, identity } = summary;
      const card = { id, batchId, number, identity, title: titleOf(summary) };
      cards.set(id, card);
      index.add(card);
    }
  }
  return held;
}

function pairsOfSheet(card: KeyedCard, index: CardIndex<KeyedCard>, among: ReadonlySet<string>): Pair[] {
  const pairs: Pair[] = [];
  for (const match of index.matches(card.identity)) {
    if (match.other !== card && among.has(match.other.batchId)) pairs.push({ card, ...match });
    if (pairs.length === MOST_FOR_ONE_SHEET) break;
  }
  return pairs;
}

function pairsOfBatch(batchId: string, cards: readonly KeyedCard[]): Pair[] {
  const own = cards.filter((card) => card.batchId === batchId).sort((a, b) => a.number - b.number);
  const others = cards.filter((card) => card.batchId !== batchId);
  return duplicatesAmong([...others, ...own]).filter(({ card }) => card.batchId === batchId);
}

async function findPairs({ of, among }: Question, changed: Changed): Promise<Pair[]> {
  const { cards, index } = await upToDate(changed);
  if ('sheetId' in of) {
    const card = cards.get(of.sheetId);
    return card ? pairsOfSheet(card, index, among) : [];
  }
  const inUse = [...cards.values()].filter(({ batchId }) => among.has(batchId));
  return pairsOfBatch(of.batchId, inUse);
}

export type FindPairs = typeof findPairs;

expose(findPairs);
