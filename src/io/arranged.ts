import type { Format } from '../crosswalk/editions/edition';
import type { Arrangement } from './historical';
import { inLocalOrder } from './tape/localOrder';
import { tapeWriter } from './tape/write';

type Bytes = Uint8Array<ArrayBuffer>;

export interface Arranger {
  /** What can go into the file once this record is written. On a blocked tape, that may be nothing yet. */
  write(record: Bytes, format: Format): Bytes;
  /** Absent unless the file is a tape. */
  readonly end?: () => Bytes;
}

/** Puts written records in a local order and on tape, as asked. */
export function arranger({ order, tape }: Arrangement): Arranger {
  const reel = tape && tapeWriter({ blocked: tape === 'blocked' });
  return {
    write(record, format) {
      const ordered = order?.length ? inLocalOrder(record, order, format) : record;
      return reel ? reel.write(ordered) : ordered;
    },
    end: reel && (() => reel.end()),
  };
}
