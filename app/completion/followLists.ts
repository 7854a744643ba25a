import { createReferences, type References } from '../../src/io/headings/references';
import { partsOf, readLists } from '../headings/storedLists';
import type { HeadingIndex } from './headingIndex';
import { headingsIn } from './listHeadings';

/** Gives a way to bring the index, and the references, up to date with the stored lists. */
export function followLists(index: HeadingIndex): () => Promise<References> {
  let references = createReferences();
  let read: string[] = [];
  const sources: string[] = [];

  async function catchUp(): Promise<References> {
    const lists = await readLists();
    const before = read;
    // Until all is read, nothing counts as read: a failure starts the next attempt afresh.
    read = ['unfinished'];
    const onlyAdded = before.every((id, at) => lists[at]?.id === id);
    if (!onlyAdded) {
      references = createReferences();
      for (const source of sources.splice(0)) index.set(source, []);
    }
    for (const list of lists.slice(onlyAdded ? before.length : 0)) {
      for await (const entries of partsOf(list)) {
        const source = `list ${sources.length}`;
        sources.push(source);
        index.set(source, headingsIn(entries));
        references.add(list.name, entries);
      }
    }
    read = lists.map(({ id }) => id);
    return references;
  }

  let last = Promise.resolve(references);
  return () => (last = last.then(catchUp, catchUp));
}
