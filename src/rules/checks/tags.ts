/** A library's own fields and OCLC's, which are never in error. */
export function isLocalTag(tag: string): boolean {
  return /^(?:9\d\d|(?!490)\d9\d|0\d9|012|539)$/.test(tag);
}

/** Library systems put their own item data in the holdings fields, so a departure there is only doubtful. */
export function isHoldingsTag(tag: string): boolean {
  return /^8(?:5[2-5]|6[3-8]|7[6-8])$/.test(tag);
}

export function isMainEntryTag(tag: string): boolean {
  return tag === '100' || tag === '110' || tag === '111' || tag === '130';
}

/** The fields that hold words, as against numbers, codes, links and local data. */
export function isProseTag(tag: string): boolean {
  return tag >= '100' && tag < '850' && (tag[1] !== '9' || tag === '490');
}
