// Several people's browsers for the tests, taking turns at one set of databases.
import { database as headings } from '../headings/storedLists';
import { database } from '../storage/database';
import { shelf } from '../templates/shelf';
import { training } from '../training/storage/database';
import { ownStore } from './ownStore';
import { restoreBackup, type Restored } from './restoreBackup';
import { writeBackup } from './writeBackup';

const TABLES = [database, shelf, training, headings].flatMap(({ tables }) => tables);
const away = new Map<string, Record<string, unknown[]>>();
let present = '';

export async function quietly(): Promise<void> {}

export async function everything(): Promise<Record<string, unknown[]>> {
  return Object.fromEntries(await Promise.all(TABLES.map(async (table) => [table.name, await table.toArray()])));
}

export async function goTo(name: string): Promise<void> {
  away.set(present, await everything());
  present = name;
  for (const table of TABLES) {
    await table.clear();
    await table.bulkAdd(away.get(name)?.[table.name] ?? []);
  }
  await ownStore.browser.put(name, 'id');
}

/** Every browser is empty again. */
export async function startAt(name: string): Promise<void> {
  for (const table of TABLES) await table.clear();
  away.clear();
  await goTo(name);
}

export async function backUp(): Promise<Blob> {
  return (await writeBackup({ settings: [], unsaved: [] }, quietly)).file;
}

export function restore(file: Blob): Promise<Restored> {
  return restoreBackup(file, quietly, quietly);
}
