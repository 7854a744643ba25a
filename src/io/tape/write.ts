import { joinBytes, textBytes } from '../bytes';
import { BLOCK_LENGTH, COUNT_LENGTH } from './physical';

const ROOM = BLOCK_LENGTH - COUNT_LENGTH;

export interface TapeWriter {
  /** The physical records that this logical record completes. Blocked, that may be none. */
  write(recordBytes: Uint8Array): Uint8Array<ArrayBuffer>;
  end(): Uint8Array<ArrayBuffer>;
}

function physicalRecords(data: Uint8Array): Uint8Array<ArrayBuffer> {
  const parts: Uint8Array[] = [];
  for (let at = 0; at < data.length; at += ROOM) {
    const part = data.subarray(at, at + ROOM);
    parts.push(textBytes(String(part.length + COUNT_LENGTH).padStart(COUNT_LENGTH, '0')), part);
  }
  return joinBytes(parts);
}

/** Unblocked, each record opens a physical record. Blocked, they run on, and blanks fill the last block. */
export function tapeWriter({ blocked }: { readonly blocked: boolean }): TapeWriter {
  let waiting = new Uint8Array(0);
  return {
    write(recordBytes) {
      if (!blocked) return physicalRecords(recordBytes);
      const data = joinBytes([waiting, recordBytes]);
      const whole = data.length - (data.length % ROOM);
      waiting = data.slice(whole);
      return physicalRecords(data.subarray(0, whole));
    },
    end() {
      const last = new Uint8Array(waiting.length > 0 ? ROOM : 0).fill(0x20);
      last.set(waiting);
      waiting = new Uint8Array(0);
      return physicalRecords(last);
    },
  };
}
