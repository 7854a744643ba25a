import { createExporter } from '../io/exporter';
import type { FileKind } from '../io/fileKinds';
import type { ReadItem } from '../io/readItem';
import type { MarcRecord } from '../record/record';
import { compile } from '../worksheet/compile';
import type { Worksheet } from '../worksheet/worksheet';
import { readInput } from './input';
import { LossTally } from './losses';
import { Failure, leaveOut, problemLine, tell } from './messages';

/** The entries that can be read, each with its record. The others are told of. */
export async function* readRecords(file: string): AsyncGenerator<[ReadItem, MarcRecord]> {
  for await (const item of readInput(file)) {
    for (const notice of item.notices) tell(problemLine(item, notice));
    const record = item.sheet ? compile(item.sheet, { localNumber: item.number }).record : item.record;
    if (record) yield [item, record];
    else leaveOut(item);
  }
}

interface Rewrite {
  readonly entry: Worksheet | MarcRecord;
  /** Not called for an entry that had to be left out. */
  readonly onWritten: () => void;
}

/** The whole file, with each entry as `rewrite` gives it. */
export async function* rewritten(
  file: string,
  as: FileKind,
  rewrite: (item: ReadItem, record: MarcRecord) => Rewrite,
): AsyncGenerator<Uint8Array> {
  const exporter = await createExporter({ as });
  const tally = new LossTally();
  let written = 0;
  yield exporter.start();
  for await (const [item, record] of readRecords(file)) {
    const { entry, onWritten } = rewrite(item, record);
    const { bytes, refusal, losses } = exporter.write(entry, { localNumber: item.number }, item.source);
    tally.add(item.number, losses);
    if (!bytes) {
      leaveOut(item, refusal);
      continue;
    }
    onWritten();
    written++;
    yield bytes;
  }
  tally.tell();
  if (written === 0) throw new Failure('No record could be written.');
  yield exporter.end();
}
