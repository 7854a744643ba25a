export const CHARSETS = ['utf8', 'marc8'] as const;

export interface WriteOptions {
  readonly as: 'mrc' | 'xml' | 'mrk' | 'json' | 'csv';
  /** UTF-8 unless given. Only a kind with `marc8` can be written in MARC-8. */
  readonly charset?: (typeof CHARSETS)[number];
}

/** What can be exported: a file of records, or worksheet text. */
export type FileKind = WriteOptions['as'] | 'txt';

interface KindOfFile {
  readonly name: string;
  /** Without the dot. */
  readonly extension: string;
  readonly mediaType: string;
  readonly marc8?: true;
}

/** In the order to offer them. */
export const FILE_KINDS: Readonly<Record<FileKind, KindOfFile>> = {
  mrc: { name: 'MARC file', extension: 'mrc', mediaType: 'application/marc', marc8: true },
  xml: { name: 'MARCXML', extension: 'xml', mediaType: 'application/marcxml+xml' },
  mrk: { name: 'MarcEdit text', extension: 'mrk', mediaType: 'text/plain', marc8: true },
  json: { name: 'MARC-in-JSON', extension: 'json', mediaType: 'application/json' },
  txt: { name: 'Worksheet text', extension: 'txt', mediaType: 'text/plain' },
  csv: { name: 'Spreadsheet list', extension: 'csv', mediaType: 'text/csv' },
};
