import type { FileKind } from '../io/fileKinds';
import { checkHeadings } from '../io/headings/checkHeadings';
import { mendRecord, mendSheet } from '../io/headings/mendHeadings';
import type { References } from '../io/headings/references';
import { rulesOf } from '../record/format';
import { compile } from '../worksheet/compile';
import { count, itemName, problemLine, tell } from './messages';
import { rewritten } from './records';

/** The whole file with its headings mended. Each change is told, and each heading that is left for the cataloger. */
export async function* withHeadingsFixed(
  file: string,
  references: References,
  as: FileKind,
): AsyncGenerator<Uint8Array> {
  let [written, fixed, left] = [0, 0, 0];
  yield* rewritten(file, as, (item, record) => {
    const { entry, changed } = item.sheet
      ? mendSheet(item.sheet, references)
      : mendRecord(record, item.source ? 'marc2' : rulesOf(record), references);
    const onWritten = (): void => {
      const remaining = checkHeadings('lines' in entry ? compile(entry).record : entry, references);
      for (const { tag, message } of changed) tell(`${itemName(item)}, ${tag}: fixed: ${message}`);
      for (const finding of remaining) tell(problemLine(item, finding));
      written++;
      fixed += changed.length;
      left += remaining.length;
    };
    return { entry, onWritten };
  });
  tell(
    `${count(written, 'record')} written: ${count(fixed, 'heading')} fixed, ${left.toLocaleString('en-US')} left to change.`,
  );
}
