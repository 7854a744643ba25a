import { createExporter, type Exported, type ExportOptions } from '../io/exporter';
import { FILE_KINDS } from '../io/fileKinds';
import { historicalFault } from '../io/historical';
import { isError } from '../record/problem';
import { readInput } from './input';
import { LossTally } from './losses';
import { count, Failure, leaveOut, problemLine, tell } from './messages';
import { writeOutput } from './output';

interface ConvertOptions extends ExportOptions {
  readonly output?: string;
}

/** Ends a run that has nothing to write, so that an earlier output file is not replaced by an empty one. */
class NothingWritten extends Error {}

const UNREAD: Exported = { losses: [], problems: [] };

async function* converted(file: string, options: ConvertOptions): AsyncGenerator<Uint8Array> {
  const exporter = await createExporter(options);
  const tally = new LossTally();
  let written = 0;
  let leftOut = 0;

  yield exporter.start();
  for await (const item of readInput(file, options.from)) {
    const entry = item.sheet ?? item.record;
    const { bytes, refusal, losses, problems } = entry
      ? exporter.write(entry, { localNumber: item.number }, item.source)
      : UNREAD;
    for (const notice of [...item.notices, ...problems.filter(isError)]) tell(problemLine(item, notice));
    tally.add(item.number, losses);
    if (bytes) {
      yield bytes;
      written++;
    } else {
      leaveOut(item, refusal);
      leftOut++;
    }
  }
  tally.tell();
  if (leftOut > 0) tell(`${count(written, 'record')} written, ${leftOut.toLocaleString('en-US')} left out.`);
  if (leftOut > 0 && written === 0) throw new NothingWritten();
  yield exporter.end();
}

export async function convert(file: string, options: ConvertOptions): Promise<void> {
  const { name, marc8 } = FILE_KINDS[options.as];
  if (options.charset === 'marc8' && !marc8) {
    throw new Failure(`${name} is always written in UTF-8. --charset marc8 goes with --as mrc or --as mrk.`);
  }
  const fault = historicalFault(options);
  if (fault) throw new Failure(`${fault} Leave out --as, or give --as mrc.`);
  try {
    await writeOutput(converted(file, options), options.output, file);
  } catch (error) {
    if (!(error instanceof NothingWritten)) throw error;
  }
}
