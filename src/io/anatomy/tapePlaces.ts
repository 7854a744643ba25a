import type { Block } from '../tape/blocks';
import { COUNT_LENGTH } from '../tape/physical';
import { fault, type Span } from './anatomy';
import type { Place } from './specimen';

interface TapePlaces {
  /** Takes each physical record as it is read. */
  readonly note: (block: Block) => void;
  /** Takes each record in turn, by where it lies once the counts are taken out. */
  readonly placeOf: (record: Span) => Place;
}

/** Finds records on their tape. With no block noted, the file is a plain one. */
export function tapePlaces(): TapePlaces {
  const blocks: { from: number; offset: number; wrong?: string }[] = [];
  let length = 0;
  return {
    note({ offset, data, fault: wrong }) {
      blocks.push({ from: length, offset, wrong });
      length += data.length;
    },
    placeOf({ start, end }) {
      const own = blocks.filter(({ from }) => from < end);
      const tapeFaults = own.flatMap(({ from, offset, wrong }) => {
        const message = `The physical record at byte ${offset} ${wrong}.`;
        return wrong ? [fault(Math.max(0, from - start), 'tape-count', message)] : [];
      });
      const first = own.findLast(({ from }) => from <= start);
      const last = own.at(-1);
      // The next record may begin in the last block, whose fault has now been told.
      if (last) blocks.splice(0, own.length, { ...last, wrong: undefined });
      const offset = first ? first.offset + COUNT_LENGTH + start - first.from : start;
      return { offset, tapeFaults, breaks: own.map(({ from }) => from - start).filter((at) => at > 0) };
    },
  };
}
