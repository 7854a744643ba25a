import type { Entry } from '../../../src/io/headings/entry';
import { database, readLists, type StoredList } from '../../headings/storedLists';
import type { Tell } from '../../transfer/transfer';
import type { OpenFile } from '../file/openFile';
import { freeName } from './freeName';
import { countAdded, note, type Report } from './report';
import { whileStoring } from './sheetWrites';

/** Colleagues often load the same file, each under an id of their own. */
function isSame(ours: StoredList, theirs: StoredList): boolean {
  const sameSize = ours.headings === theirs.headings && ours.references === theirs.references;
  return ours.id === theirs.id || (ours.name === theirs.name && sameSize);
}

/** Adds the heading lists that are not here. */
export async function mergeHeadings(file: OpenFile, report: Report, tell: Tell): Promise<void> {
  const lists = await file.rows('lists');
  if (lists.length === 0) return;
  await database.transaction('rw', database.tables, async () => {
    const here = await readLists();
    const names = here.map(({ name }) => name);
    const wanted = lists.filter((theirs) => !here.some((ours) => isSame(ours, theirs)));
    for (const theirs of wanted) {
      const name = freeName(theirs.name, names);
      await database.lists.put({ ...theirs, name });
      countAdded(report, 'lists');
      if (name !== theirs.name)
        note(report, `Heading list “${theirs.name}”`, `Yours differs, so the backup’s is “${name}”.`);
    }
    const members = wanted.length ? file.members('parts') : [];
    for (const [done, read] of members.entries()) {
      tell({ doing: 'Restoring heading lists', done, total: members.length });
      const parts = (await whileStoring(read())).filter(({ listId }) => wanted.some(({ id }) => id === listId));
      await database.parts.bulkPut(parts.map((part) => ({ ...part, entries: part.entries as Entry[] })));
    }
  });
}
