export const RECORD_END = 0x1d;
export const FIELD_END = 0x1e;
export const FIELD_TERMINATOR = '\x1e';
export const DELIMITER = '\x1f';

export const LEADER_LENGTH = 24;
/** Where the leader names the character set: `a` for UTF-8, a blank for MARC-8. */
export const CODING_AT = 9;
/** A directory entry: three bytes of tag, four of length, five of starting position. */
export const ENTRY_LENGTH = 12;

export function digits(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

/** 000 to 999. JSON's short strings are interned, so the checks compare these by address, not by character. */
export const TAGS = JSON.parse(JSON.stringify(Array.from({ length: 1000 }, (_, tag) => digits(tag, 3)))) as string[];

/** A leader that tells the truth about a UTF-8 record of this length, whose data starts at `base`. */
export function filledLeader(leader: string, length: number, base: number): string {
  return `${digits(length, 5)}${leader.slice(5, 9)}a22${digits(base, 5)}${leader.slice(17, 20)}4500`;
}

/** NaN unless every byte is a digit. */
export function numberAt(bytes: Uint8Array, at: number, width: number): number {
  let value = 0;
  for (let index = at; index < at + width; index++) {
    const digit = (bytes[index] ?? 0) - 0x30;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}
