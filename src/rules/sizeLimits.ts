/** A directory entry has four digits for a field's length, and the leader five for the record's. */
export const MAX_FIELD_BYTES = 9_999;
export const MAX_RECORD_BYTES = 99_999;

export function tooLongMessage(what: string, bytes: number, limit: number): string {
  const [has, holds] = [bytes, limit].map((count) => count.toLocaleString('en-US'));
  return `${what} is ${has} bytes long, and a MARC file allows at most ${holds}.`;
}
