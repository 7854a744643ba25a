import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import { expect, test } from 'vitest';

const sources = import.meta.glob(['../**/*.{ts,tsx}', '!**/*.test.*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const modules = import.meta.glob(['../**/*.{ts,tsx}', '!**/*.test.*']);

test('every table in the app is in a backup, or is left out for a reason', async () => {
  const databases: Dexie[] = [];
  Dexie.addons.push((database) => void databases.push(database));
  for (const [path, text] of Object.entries(sources)) if (/\.stores\(/.test(text)) await modules[path]!();
  const { KINDS } = await import('./file/format');

  const withTheirSheets = ['scans', 'versions'];
  const leftOut = {
    summaries: 'worked out again, but for the trash mark, which goes with the sheet',
    undo: 'takes back one change in this browser',
    browser: 'names this browser',
    automatic: 'a file on this computer',
  };
  const notTables = ['settings', 'damaged'];
  const tables = databases.flatMap((database) => database.tables.map(({ name }) => name));
  expect([...tables, ...notTables].sort()).toEqual([...KINDS, ...withTheirSheets, ...Object.keys(leftOut)].sort());
});
