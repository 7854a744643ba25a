import { expose } from 'comlink';
import type { Entry } from '../../src/io/headings/entry';
import { readList, tally } from '../../src/io/headings/readList';
import { writeSubjects } from '../../src/io/headings/writeSubjects';
import { newId } from '../storage/rows';
import { cancel, checkpointOf } from '../transfer/cancelling';
import type { ReportRow, Tell } from '../transfer/transfer';
import { entriesOf, storeList, type StoredList } from './storedLists';

export interface Outcome {
  readonly summary: string;
  readonly rows: readonly ReportRow[];
}

const SLICE_BYTES = 1 << 18;

const jobs = {
  cancel,

  async load(file: File, tell: Tell): Promise<Outcome> {
    const checkpoint = checkpointOf(tell);
    const { name } = file;
    const all: Entry[] = [];
    const rows: ReportRow[] = [];
    async function* slices(): AsyncGenerator<Uint8Array> {
      for (let at = 0; at < file.size; at += SLICE_BYTES) {
        await checkpoint({ doing: `Reading ${name}`, done: all.length });
        yield new Uint8Array(await file.slice(at, at + SLICE_BYTES).arrayBuffer());
      }
    }
    for await (const { place, entries, notices } of readList(slices())) {
      all.push(...entries);
      const leftOut = entries.length === 0 && notices.some(({ severity }) => severity === 'error');
      if (notices.length > 0) rows.push({ place, title: '', leftOut, messages: notices.map(({ message }) => message) });
    }
    if (all.length === 0) return { summary: `${name} holds no headings, and was not loaded.`, rows };
    await checkpoint({ doing: `Storing ${name}`, done: 0 });
    const earlier = await storeList({ id: newId(), name, ...tally(all) }, all);
    return { summary: `Loaded ${name}${earlier ? ', in place of the list with that name' : ''}.`, rows };
  },

  async write(list: StoredList, tell: Tell): Promise<Outcome & { readonly file: Blob }> {
    const entries = await entriesOf(list);
    await checkpointOf(tell)({ doing: 'Writing', done: 0 });
    const { records, losses } = writeSubjects(entries);
    return {
      file: new Blob(records),
      summary: `Wrote ${records.length.toLocaleString('en')} of ${entries.length.toLocaleString('en')} records.`,
      rows: losses.map((place) => ({ place, title: '', leftOut: false, messages: [] })),
    };
  },
};

export type HeadingJobs = typeof jobs;

expose(jobs);
