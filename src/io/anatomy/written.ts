import { heldAs } from '../../crosswalk/editions/edition';
import { rulesOf } from '../../record/format';
import { createExporter } from '../exporter';
import { readFile } from '../readFile';
import type { Notice } from '../readItem';
import { examine, type Formats, type Specimen } from './specimen';

export const AS_WRITTEN =
  'This is a text file, which has no leader or directory of its own. Each record is shown as it would be written in a MARC file.';

/** The records of a text file, each as an export would write it. One that cannot be read or written has no bytes. */
export async function* writtenRecords(
  chunks: AsyncIterable<Uint8Array>,
  { from, to }: Formats,
): AsyncGenerator<Specimen> {
  const exporter = await createExporter({ as: 'mrc', from: from && heldAs(from), to });
  for await (const { number, line, record, sheet, notices } of readFile(chunks)) {
    const entry = sheet ?? record;
    const { bytes, refusal, losses = [] } = entry ? exporter.write(entry, { localNumber: number }) : {};
    const reports: Notice[] = [...notices];
    if (refusal) {
      reports.push({
        severity: 'error',
        rule: 'not-written',
        message: `It cannot be written as a MARC file. ${refusal}`,
      });
    }
    for (const what of new Set(losses.map((loss) => loss.what))) {
      reports.push({ severity: 'note', rule: 'not-carried-over', message: `Not carried over: ${what}.` });
    }
    const own = from ? heldAs(from) : (sheet?.rules ?? (record && rulesOf(record)));
    yield examine({ number, bytes, inText: { line, reports } }, to ?? own);
  }
}
