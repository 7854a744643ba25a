/** A library's own fields and OCLC's, which are never in error. */
export function isLocalTag(tag: string): boolean {
  return /^(?:9\d\d|(?!490)\d9\d|0[124]9)$/.test(tag);
}

export function isMainEntryTag(tag: string): boolean {
  return tag === '100' || tag === '110' || tag === '111' || tag === '130';
}

/** The fields that hold words, as against numbers, codes, links and local data. */
export function isProseTag(tag: string): boolean {
  return tag >= '100' && tag < '850' && (tag[1] !== '9' || tag === '490');
}
