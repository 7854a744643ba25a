import { ASCII, EAST_ASIAN, ESCAPE, SHORT_SETS } from './sets';

const SEQUENCE = /^(?:([gbps])|\$([(,)-]?)1|([(,)-])(?:!(?=E))?([BE234NQSgbp]))/;

export interface Escape {
  readonly set: string;
  /** Whether the set takes the bytes above 0x7F. */
  readonly upper: boolean;
  readonly length: number;
}

/** The escape sequence that starts here, if it is whole and names a set. */
export function escapeAt(bytes: Uint8Array, at: number): Escape | undefined {
  const match = SEQUENCE.exec(String.fromCharCode(...bytes.subarray(at + 1, at + 4)));
  if (!match) return undefined;
  const [whole, short, wideHalf, half, name] = match;
  const set = short === 's' ? ASCII : (short ?? name ?? EAST_ASIAN);
  return { set, upper: /[)-]/.test(wideHalf ?? half ?? ''), length: whole.length + 1 };
}

/** Whether the bytes call up any set, or the one named. */
export function hasEscape(bytes: Uint8Array, set?: string): boolean {
  for (let at = bytes.indexOf(ESCAPE); at >= 0; at = bytes.indexOf(ESCAPE, at + 1)) {
    const escape = escapeAt(bytes, at);
    if (escape && (set === undefined || escape.set === set)) return true;
  }
  return false;
}

/** The bytes, as a string, that change the lower half from one set to another. */
export function escapeBetween(from: string, to: string): string {
  if (from === to) return '';
  if (SHORT_SETS.includes(from)) return `\x1bs${escapeBetween(ASCII, to)}`;
  if (SHORT_SETS.includes(to)) return `${escapeBetween(from, ASCII)}\x1b${to}`;
  return to === EAST_ASIAN ? '\x1b$1' : `\x1b(${to}`;
}
