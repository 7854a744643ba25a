import { Dexie, type Table } from 'dexie';
import * as z from 'zod/mini';
import { STANDINGS, TERM_KINDS, type Entry } from '../../src/io/headings/entry';
import { createReferences, type References } from '../../src/io/headings/references';
import { HEADINGS_DATABASE } from './databaseName';

export interface StoredList {
  /** Ids rise, so they give the order of loading. */
  readonly id: string;
  readonly name: string;
  readonly headings: number;
  readonly references: number;
}

/** A stretch of a list. A long list is many rows, so that reading it never holds up a question for long. */
interface Part {
  readonly id: string;
  readonly listId: string;
  readonly entries: readonly Entry[];
}

const PART_SIZE = 1000;

export const database = new Dexie(HEADINGS_DATABASE) as Dexie & {
  lists: Table<StoredList, string>;
  parts: Table<Part, string>;
};

database.version(1).stores({ lists: 'id', parts: 'id, listId' });

const term = z.object({
  kind: z.enum(TERM_KINDS),
  subfields: z.array(z.object({ code: z.string(), value: z.string() })),
});
const terms = z.optional(z.array(term));
export const partSchema = z.object({
  entries: z.array(z.object({ heading: term, standing: z.enum(STANDINGS), use: terms, seenFrom: terms })),
});

export function readLists(): Promise<StoredList[]> {
  return database.lists.toArray();
}

export async function* partsOf({ id, name }: StoredList): AsyncGenerator<readonly Entry[]> {
  for (const key of await database.parts.where('listId').equals(id).primaryKeys()) {
    const row = await database.parts.get(key);
    // It was removed meanwhile.
    if (!row) return;
    if (!partSchema.safeParse(row).success)
      throw new Error(`The heading list ${name} is damaged. Load its file again.`);
    yield row.entries;
  }
}

export async function entriesOf(list: StoredList): Promise<Entry[]> {
  const all: Entry[] = [];
  for await (const entries of partsOf(list)) all.push(...entries);
  return all;
}

/** What all the lists refuse; undefined if there is none. It makes no database for someone who has never used one. */
export async function storedReferences(): Promise<References | undefined> {
  const lists = (await Dexie.exists(HEADINGS_DATABASE)) ? await readLists() : [];
  if (lists.length === 0) return undefined;
  const references = createReferences();
  for (const list of lists) for await (const entries of partsOf(list)) references.add(list.name, entries);
  return references;
}

export function removeList({ id }: StoredList): Promise<void> {
  return database.transaction('rw', database.lists, database.parts, async () => {
    await database.lists.delete(id);
    await database.parts.where('listId').equals(id).delete();
  });
}

/** All or nothing. It takes the place of a list with the same name, which it gives back. */
export function storeList(list: StoredList, entries: readonly Entry[]): Promise<StoredList | undefined> {
  return database.transaction('rw', database.lists, database.parts, async () => {
    const earlier = (await readLists()).find(({ name }) => name === list.name);
    if (earlier) await removeList(earlier);
    await database.lists.add(list);
    for (let at = 0; at < entries.length; at += PART_SIZE) {
      const id = `${list.id} ${String(at).padStart(9, '0')}`;
      await database.parts.add({ id, listId: list.id, entries: entries.slice(at, at + PART_SIZE) });
    }
    return earlier;
  });
}
