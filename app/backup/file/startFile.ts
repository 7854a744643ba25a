import { CONTENTS, countsOf, KINDS, type Contents, type Counts, type Kind, type Label } from './format';
import { LABEL } from './isBackup';
import { BlobReader, BlobWriter, TextReader, ZipWriter } from './zip';

/** A member is closed once it has this many characters, so that none takes much memory to read. */
const MEMBER_SIZE = 500_000;

export interface FileWriter {
  add(kind: Kind, row: unknown): Promise<void>;
  /** Gives the name of the image's member. */
  addScan(image: Blob): Promise<string>;
  finish(): Promise<{ file: Blob; counts: Counts }>;
}

export async function startFile(label: Label): Promise<FileWriter> {
  const zip = new ZipWriter(new BlobWriter('application/octet-stream'));
  const contents: Contents = { members: [], scans: 0 };
  const waiting = new Map<Kind, { rows: string[]; size: number }>();
  const nextName = (folder: string, count: number): string => `${folder}/${String(count + 1).padStart(6, '0')}`;

  async function flush(kind: Kind): Promise<void> {
    const rows = waiting.get(kind)?.rows;
    if (!rows) return;
    waiting.delete(kind);
    const name = `${nextName(kind, contents.members.length)}.json`;
    contents.members.push({ name, kind, rows: rows.length });
    await zip.add(name, new TextReader(`[\n${rows.join(',\n')}\n]\n`));
  }

  await zip.add(LABEL, new TextReader(JSON.stringify(label)));
  return {
    async add(kind, row) {
      const [member, text] = [waiting.get(kind) ?? { rows: [], size: 0 }, JSON.stringify(row)];
      waiting.set(kind, member);
      member.rows.push(text);
      member.size += text.length;
      if (member.size > MEMBER_SIZE) await flush(kind);
    },
    async addScan(image) {
      const name = `${nextName('scans', contents.scans++)}.${/^image\/([a-z]+)$/.exec(image.type)?.[1] ?? 'bin'}`;
      // Images are compressed already.
      await zip.add(name, new BlobReader(image), { level: 0 });
      return name;
    },
    async finish() {
      for (const kind of KINDS) await flush(kind);
      await zip.add(CONTENTS, new TextReader(JSON.stringify(contents)));
      return { file: await zip.close(), counts: countsOf(contents) };
    },
  };
}
