import type { Field } from './record';

/** Fields in order of the tag's first digit: by tag within 0XX-3XX, as they came within 4XX-9XX. */
export function inWrittenOrder<T extends Field>(fields: readonly T[]): T[] {
  const rank = ({ tag }: Field): string => (tag < '4' ? tag : tag.charAt(0));
  return fields.toSorted((a, b) => (rank(a) < rank(b) ? -1 : rank(a) > rank(b) ? 1 : 0));
}
