import { byteText } from '../bytes';
import type { Notice } from '../readItem';
import { DELIMITER } from './layout';

/** A record is too damaged to read. The reader turns this into an error notice, and goes on to the next. */
export class Damage extends Error {
  constructor(
    readonly rule: string,
    message: string,
  ) {
    super(message);
  }
}

export function repaired(rule: string, tag: string, message: string): Notice {
  return { severity: 'warning', rule, tag, message };
}

/** Bytes that are left out, for a message: the beginning of them, printable. */
export function quoted(bytes: Uint8Array): string {
  const text = byteText(bytes.subarray(0, 200)).replace(/[^ -~]/g, (byte) => (byte === DELIMITER ? '‡' : '·'));
  return `“${text}${bytes.length > text.length ? '…' : ''}”`;
}

/** The notice for a record that is left out. Any error but `Damage` is a fault of ours, and is thrown on. */
export function unreadable(error: unknown, offset: number): Notice {
  if (!(error instanceof Damage)) throw error;
  const message = `The record at byte ${offset} cannot be read. ${error.message}`;
  return { severity: 'error', rule: error.rule, tag: 'LDR', message };
}
