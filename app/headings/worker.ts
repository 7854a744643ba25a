import { expose } from 'comlink';
import { counted } from '../../components/counted';
import { checkHeadings } from '../../src/io/headings/checkHeadings';
import type { Entry } from '../../src/io/headings/entry';
import { readList, tally } from '../../src/io/headings/readList';
import { createReferences } from '../../src/io/headings/references';
import { writeSubjects } from '../../src/io/headings/writeSubjects';
import { eachChunk } from '../batchwork/eachChunk';
import { newId } from '../storage/rows';
import { sheetIds } from '../storage/sheets';
import { compileStored } from '../storage/summarize';
import type { Progress, ReportRow } from '../transfer/transfer';
import { entriesOf, readLists, storeList, type StoredList } from './storedLists';

export interface SheetToChange {
  readonly id: string;
  readonly batchId: string;
  readonly number: number;
  readonly messages: readonly string[];
}

export interface Outcome {
  readonly summary: string;
  readonly rows: readonly ReportRow[];
  readonly sheets?: readonly SheetToChange[];
}

const SLICE_BYTES = 1 << 18;

let cancelled = false;

const jobs = {
  cancel(): void {
    cancelled = true;
  },

  async load(file: File, tell: (progress: Progress) => void): Promise<Outcome> {
    const { name } = file;
    const all: Entry[] = [];
    const rows: ReportRow[] = [];
    async function* slices(): AsyncGenerator<Uint8Array> {
      for (let at = 0; at < file.size && !cancelled; at += SLICE_BYTES) {
        tell({ doing: `Reading ${name}`, done: all.length });
        yield new Uint8Array(await file.slice(at, at + SLICE_BYTES).arrayBuffer());
      }
    }
    for await (const { place, entries, notices } of readList(slices())) {
      all.push(...entries);
      const leftOut = entries.length === 0 && notices.some(({ severity }) => severity === 'error');
      if (notices.length > 0) rows.push({ place, title: '', leftOut, messages: notices.map(({ message }) => message) });
    }
    // A Cancel pressed while a table was being read is still waiting its turn.
    await new Promise((resolve) => setTimeout(resolve));
    if (cancelled) return { summary: `${name} was not loaded.`, rows: [] };
    if (all.length === 0) return { summary: `${name} holds no headings, and was not loaded.`, rows };
    tell({ doing: `Storing ${name}`, done: 0 });
    const earlier = await storeList({ id: newId(), name, ...tally(all) }, all);
    return { summary: `Loaded ${name}${earlier ? ', in place of the list with that name' : ''}.`, rows };
  },

  async check(batchId: string, tell: (progress: Progress) => void): Promise<Outcome> {
    const references = createReferences();
    for (const list of await readLists()) references.add(list.name, await entriesOf(list));
    const ids = await sheetIds(batchId);
    const sheets: SheetToChange[] = [];
    const step = (done: number, total: number): void => {
      if (cancelled) throw new Error('The check was cancelled.');
      tell({ doing: 'Checking sheets', done, total });
    };
    const damaged = await eachChunk(ids, step, (some) => {
      for (const sheet of some) {
        const messages = checkHeadings(compileStored(sheet).record, references).map(({ message }) => message);
        if (messages.length > 0) sheets.push({ id: sheet.id, batchId, number: sheet.number, messages });
      }
    });
    const found = counted(sheets.flatMap(({ messages }) => messages).length, 'heading');
    const unread = damaged ? ` ${counted(damaged, 'damaged sheet')} could not be read.` : '';
    return {
      summary: `${counted(ids.length - damaged, 'sheet')} checked: ${found} to change.${unread}`,
      rows: [],
      sheets,
    };
  },

  async write(list: StoredList): Promise<(Outcome & { readonly file: Blob }) | undefined> {
    const entries = await entriesOf(list);
    if (cancelled) return undefined;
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
