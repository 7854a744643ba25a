import { Dexie, RangeSet, type IntervalTree } from 'dexie';
import { database } from '../storage/database';
import { checkSheet } from '../storage/sheets';
import { giveWayToTypist } from '../storage/typist';
import { headingsOn } from './heading';
import type { HeadingIndex } from './headingIndex';

const CHUNK = 200;
const LAST_ID = '\uffff';

type Span = readonly [from: string, to: string];

/** The ids that Dexie says have changed. For a long list it says "all". */
function spansOf(changed: IntervalTree): Span[] {
  return [...new RangeSet().add(changed)].map(({ from, to }) => [
    typeof from === 'string' ? from : '',
    typeof to === 'string' ? to : LAST_ID,
  ]);
}

interface Follower {
  readonly sheetOpened: (openId: string) => void;
  /** Settles once every stored sheet has been read. */
  readonly filled: Promise<void>;
}

/**
 * Keeps the index in step with the stored sheets, whichever tab or job changes them.
 * The open sheet is passed over until it is left, as it may be half typed.
 */
export function followStorage(index: HeadingIndex): Follower {
  const waiting: Span[] = [];
  let open = '';
  let reading = false;

  /** Newest first, a few at a time, so that saves and questions are not kept waiting. */
  async function readSome([from, to]: Span): Promise<void> {
    const summaries = await database.summaries
      .where('id')
      .between(from, to, true, true)
      .reverse()
      .limit(CHUNK)
      .toArray();
    const rows = await database.sheets.bulkGet(summaries.map(({ id }) => id));
    for (const [at, { id, trashed }] of summaries.entries()) {
      const sheet = checkSheet(id, rows[at]);
      if (id !== open) index.set(id, trashed || 'damage' in sheet ? [] : headingsOn(sheet.worksheet));
    }
    const oldest = summaries[CHUNK - 1];
    if (!oldest) return;
    waiting.push([from, oldest.id]);
    await giveWayToTypist();
  }

  async function read(spans: readonly Span[]): Promise<void> {
    waiting.push(...spans.filter(([from, to]) => from !== open || to !== open));
    if (reading) return;
    reading = true;
    // Completions are a convenience: sheets that cannot be read offer none.
    for (let span = waiting.pop(); span; span = waiting.pop()) await readSome(span).catch(() => undefined);
    reading = false;
  }

  Dexie.on('storagemutated', (parts) => {
    const changed = parts[`idb://${database.name}/summaries/`];
    if (changed) void read(spansOf(changed));
  });

  return {
    filled: read([['', LAST_ID]]),
    sheetOpened(openId) {
      const left = open;
      open = openId;
      if (left && left !== open) void read([[left, left]]);
    },
  };
}
