import type { MarcRecord } from '../../record/record';

export const USE_AS_HEADING_LIST = 'Load the file with Tools → Heading lists, or give it to “marc-worksheet headings”.';

export const AUTHORITY_RECORD = {
  rule: 'authority-record',
  tag: 'LDR',
  message: `This is an authority record, which describes a heading and not a book. ${USE_AS_HEADING_LIST}`,
} as const;

/** With a title it is a book's record whose type was mistyped. */
export function isAuthority({ leader, fields }: MarcRecord): boolean {
  return leader[6] === 'z' && !fields.some(({ tag }) => tag === '245');
}
