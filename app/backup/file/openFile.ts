import * as z from 'zod/mini';
import { CONTENTS, contentsSchema, countsOf, labelSchema, ROWS, VERSION } from './format';
import type { Contents, Counts, Kind, Label, PackedSheet, Row } from './format';
import { beginsAsBackup, LABEL } from './isBackup';
import { BlobReader, BlobWriter, ZipReader, type FileEntry } from './zip';

/** Far above any member of rows that we write, and below what would exhaust memory. */
const LARGEST_MEMBER = 100_000_000;

export class BadBackup extends Error {}

export interface OpenFile {
  readonly label: Label;
  readonly counts: Counts;
  /** For each member of this kind, the way to read and check its rows. */
  members<K extends Kind>(kind: K): (() => Promise<Row<K>[]>)[];
  /** Every row of a kind that has few. */
  rows<K extends Kind>(kind: K): Promise<Row<K>[]>;
  image(scan: NonNullable<PackedSheet['scan']>): Promise<Blob>;
}

function damaged(how: string): BadBackup {
  return new BadBackup(`This backup is damaged: ${how}. Try another copy of it, or an earlier backup.`);
}

async function entriesOf(file: Blob): Promise<Map<string, FileEntry>> {
  if (file.size === 0) throw new BadBackup('This file is empty, so it is not a backup.');
  const entries = await new ZipReader(new BlobReader(file), { checkCrc32: true }).getEntries().catch(() => []);
  const named = new Map(entries.flatMap((entry) => (entry.directory ? [] : [[entry.filename, entry] as const])));
  if (named.has(LABEL)) return named;
  if (await beginsAsBackup(file)) throw damaged('its end is missing or spoiled, as when a copy is cut short');
  throw new BadBackup('This file is not a MARC Worksheet backup.');
}

function check(schema: z.ZodMiniType, value: unknown, place: string): void {
  const path = schema.safeParse(value).error?.issues[0]?.path;
  if (path) throw damaged(`${place} is not as it should be${path.length ? `, at ${path.join('.')}` : ''}`);
}

/** Reads a backup's label and table of contents. The rest is read, and checked, when it is asked for. */
export async function openFile(file: Blob): Promise<OpenFile> {
  const entries = await entriesOf(file);

  async function read(name: string, largest: number, type?: string): Promise<Blob> {
    const entry = entries.get(name);
    if (!entry) throw damaged(`${name} is missing from it`);
    if (entry.uncompressedSize > largest) throw damaged(`${name} is too large`);
    return entry.getData(new BlobWriter(type)).catch(() => Promise.reject(damaged(`${name} cannot be unpacked`)));
  }

  /** Gives the value as it was written, since a schema drops what it does not name. */
  async function json<T>(name: string, schema: z.ZodMiniType<T>): Promise<T> {
    const text = await (await read(name, LARGEST_MEMBER)).text();
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      throw damaged(`${name} is not JSON`);
    }
    check(schema, value, name);
    return value as T;
  }

  const { version } = await json(LABEL, z.pick(labelSchema, { version: true }));
  if (version > VERSION)
    throw new BadBackup(
      `This backup is version ${version}, from a newer MARC Worksheet; this one reads version ${VERSION}. Update the app, then restore it.`,
    );
  const label = await json(LABEL, labelSchema);
  const contents = await json(CONTENTS, contentsSchema);
  if (new Set(contents.members.map(({ name }) => name)).size < contents.members.length)
    throw damaged(`${CONTENTS} lists a part twice`);

  async function rowsIn<K extends Kind>({ name, kind, rows: listed }: Contents['members'][number]): Promise<Row<K>[]> {
    const rows = await json(name, z.array(z.unknown()));
    if (rows.length !== listed) throw damaged(`${name} should have ${listed} rows, and has ${rows.length}`);
    rows.forEach((row, index) => check(ROWS[kind], row, `row ${index + 1} of ${name}`));
    return rows as Row<K>[];
  }

  const members = <K extends Kind>(kind: K): (() => Promise<Row<K>[]>)[] =>
    contents.members.filter((member) => member.kind === kind).map((member) => () => rowsIn<K>(member));

  return {
    label,
    counts: countsOf(contents),
    members,
    async rows<K extends Kind>(kind: K) {
      let rows: Row<K>[] = [];
      for (const next of members(kind)) rows = rows.concat(await next());
      return rows;
    },
    image: ({ member, type }) => read(member, Math.max(file.size, LARGEST_MEMBER), type),
  };
}
