import { Dexie } from 'dexie';
import { HEADINGS_DATABASE } from '../headings/databaseName';
import { database as headings } from '../headings/storedLists';
import { database } from '../storage/database';
import type { Draft } from '../storage/drafts';
import { shelf } from '../templates/shelf';
import { training } from '../training/storage/database';
import type { Checkpoint } from '../transfer/transfer';
import { ROWS, VERSION, type Counts, type Kind, type Row } from './file/format';
import { startFile, type FileWriter } from './file/startFile';
import { browserId } from './ownStore';
import { packSheets } from './packSheets';

/** What only the page knows. */
export interface BackupRequest {
  readonly settings: readonly Row<'settings'>[];
  readonly unsaved: readonly Draft[];
}

export interface Backup {
  readonly file: Blob;
  readonly counts: Counts;
}

async function addRows(file: FileWriter, kind: Kind, rows: readonly unknown[]): Promise<void> {
  for (const row of rows)
    await (ROWS[kind].safeParse(row).success ? file.add(kind, row) : file.add('damaged', { kind, row }));
}

async function addHeadingLists(file: FileWriter, checkpoint: Checkpoint): Promise<void> {
  // Opening the database would make it, and every later visit would then load the code for lists.
  if (!(await Dexie.exists(HEADINGS_DATABASE))) return;
  const keys = await headings.parts.toCollection().primaryKeys();
  const lists = await headings.lists.toArray();
  for (const [done, key] of keys.entries()) {
    await checkpoint({ doing: 'Backing up heading lists', done, total: keys.length });
    await addRows(file, 'parts', await headings.parts.where({ id: key }).toArray());
  }
  // A list that was loaded or removed meanwhile may lack parts. Parts without a list are never restored.
  const [still, read] = [await headings.lists.toCollection().primaryKeys(), new Set(keys)];
  for (const list of lists.filter(({ id }) => still.includes(id))) {
    const parts = await headings.parts.where({ listId: list.id }).primaryKeys();
    if (parts.every((key) => read.has(key))) await addRows(file, 'lists', [list]);
  }
}

async function addTraining(file: FileWriter): Promise<void> {
  const tables = await training.transaction('r', training.tables, () =>
    Promise.all(training.tables.map(async (table) => ({ kind: table.name as Kind, rows: await table.toArray() }))),
  );
  for (const { kind, rows } of tables) await addRows(file, kind, rows);
}

export async function writeBackup({ settings, unsaved }: BackupRequest, checkpoint: Checkpoint): Promise<Backup> {
  const browser = await browserId();
  const file = await startFile({ version: VERSION, made: new Date().toISOString(), browser });
  const before = [...unsaved.flatMap(({ batch }) => batch ?? []), ...(await database.batches.toArray())];
  await packSheets(file, { browser, unsaved: unsaved.map(({ sheet }) => sheet) }, checkpoint);
  // Keying goes on meanwhile, so batches are read on both sides of their sheets: none is then missing or behind.
  const batches = new Map([...before, ...(await database.batches.toArray())].map((batch) => [batch.id, batch]));
  await addRows(file, 'batches', [...batches.values()]);
  await addRows(file, 'templates', await shelf.templates.toArray());
  await addHeadingLists(file, checkpoint);
  await addTraining(file);
  await addRows(file, 'settings', settings);
  return file.finish();
}
