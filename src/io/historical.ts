import { EDITION_NAMES, isEdition, type Format } from '../crosswalk/editions/edition';
import { FILE_KINDS, type FileKind } from './fileKinds';

export const TAPES = ['unblocked', 'blocked'] as const;

/** How the 1968 Report lets a MARC file be laid out. */
export interface Arrangement {
  /** Tags (`245`, `6XX`) in the order that their data is to be stored in. */
  readonly order?: readonly string[];
  /** Cuts the file into physical records of 2,048 characters. */
  readonly tape?: (typeof TAPES)[number];
}

/** The tags of a local order as typed, with commas or spaces between them. */
export function orderTags(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export function orderFault(text: string): string | undefined {
  const wrong = orderTags(text).find((tag) => !/^\d(?:[\dx]{2})?$/i.test(tag));
  return wrong && `“${wrong}” is not a tag. Give tags or blocks of tags, as in 245, 1XX, 6XX.`;
}

/** Why these choices cannot make one file, if they cannot. */
export function historicalFault(options: Arrangement & { as: FileKind; to?: Format }): string | undefined {
  const { as, to, order, tape } = options;
  const chosen = isEdition(to) ? EDITION_NAMES[to] : tape ? 'Tape' : order?.length ? 'A local order' : undefined;
  if (!chosen || as === 'mrc') return undefined;
  return `${chosen} can be written only as a MARC file, not as ${FILE_KINDS[as].name}.`;
}
