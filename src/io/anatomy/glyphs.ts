import { hexBytes } from '../bytes';
import type { Span } from './anatomy';

/** A sign for each byte that has no shape of its own. */
const SIGNS: ReadonlyMap<number, string> = new Map([
  [0x1d, '■'],
  [0x1e, '¶'],
  [0x1f, '‡'],
]);

export function isPrintable(byte: number): boolean {
  return byte >= 0x20 && byte < 0x7f;
}

export function hexOf(bytes: Uint8Array): string {
  return hexBytes(bytes).replace(/..(?!$)/g, '$& ');
}

export function inHex(byte: number): string {
  return `<${hexOf(Uint8Array.of(byte))}>`;
}

/** The bytes as text that is safe to print: ASCII as it is, the signs above, and hex for the rest. */
export function spelled(bytes: Uint8Array, { start, end }: Span): string {
  const spell = (byte: number): string =>
    isPrintable(byte) ? String.fromCharCode(byte) : (SIGNS.get(byte) ?? inHex(byte));
  return Array.from(bytes.subarray(start, end), spell).join('');
}

export function byteCount(count: number): string {
  return `${count} byte${count === 1 ? '' : 's'}`;
}

/** "5" or "12–16". */
export function rangeOf({ start, end }: Span): string {
  return end - start > 1 ? `${start}–${end - 1}` : String(start);
}
