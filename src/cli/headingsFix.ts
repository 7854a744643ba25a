import { createExporter } from '../io/exporter';
import type { FileKind } from '../io/fileKinds';
import { checkHeadings } from '../io/headings/checkHeadings';
import { mendRecord, mendSheet } from '../io/headings/mendHeadings';
import type { References } from '../io/headings/references';
import { rulesOf } from '../record/format';
import { compile } from '../worksheet/compile';
import { readRecords } from './codes';
import { LossTally } from './losses';
import { count, EXIT, Failure, itemName, problemLine, tell } from './messages';

/** The whole file with its headings mended. Each change is told, and each heading that is left for the cataloger. */
export async function* withHeadingsFixed(
  file: string,
  references: References,
  as: FileKind,
): AsyncGenerator<Uint8Array> {
  const exporter = await createExporter({ as });
  const tally = new LossTally();
  let [written, fixed, left] = [0, 0, 0];
  yield exporter.start();
  for await (const [item, record] of readRecords(file)) {
    const { entry, changed } = item.sheet
      ? mendSheet(item.sheet, references)
      : mendRecord(record, item.source ? 'marc2' : rulesOf(record), references);
    const { bytes, refusal, losses } = exporter.write(entry, { localNumber: item.number }, item.source);
    tally.add(item.number, losses);
    if (!bytes) {
      tell(`${itemName(item)} was left out. ${refusal}`);
      process.exitCode = EXIT.problems;
      continue;
    }
    const remaining = checkHeadings('lines' in entry ? compile(entry).record : entry, references);
    for (const { tag, message } of changed) tell(`${itemName(item)}, ${tag}: fixed: ${message}`);
    for (const finding of remaining) tell(problemLine(item, finding));
    written++;
    fixed += changed.length;
    left += remaining.length;
    yield bytes;
  }
  tally.tell();
  if (written === 0) throw new Failure('No record could be written.');
  tell(
    `${count(written, 'record')} written: ${count(fixed, 'heading')} fixed, ${left.toLocaleString('en-US')} left to change.`,
  );
  yield exporter.end();
}
