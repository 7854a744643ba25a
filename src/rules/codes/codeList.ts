/** A code that is no longer assigned, with today's code where a single one replaced it. */
export interface ObsoleteCode {
  readonly name: string;
  readonly use?: string;
}

/** Reads `code Name` entries parted by bars or line breaks. */
export function codeList(entries: string): ReadonlyMap<string, string> {
  return new Map(
    entries
      .trim()
      .split(/[|\n]/)
      .map((entry) => [entry.slice(0, entry.indexOf(' ')), entry.slice(entry.indexOf(' ') + 1)]),
  );
}

/** Reads `old>new Name` and `old Name` entries. */
export function obsoleteCodeList(entries: string): ReadonlyMap<string, ObsoleteCode> {
  return new Map(
    [...codeList(entries)].map(([codes, name]) => {
      const [code = '', use] = codes.split('>');
      return [code, use ? { name, use } : { name }];
    }),
  );
}

/** Reads bare codes parted by spaces or line breaks. */
export function codeSet(codes: string): ReadonlySet<string> {
  return new Set(codes.trim().split(/\s+/));
}
