import type { MnemonicOf } from '../../crosswalk/editions/toEdition';
import type { MarcRecord } from '../../record/record';
import { buildRecord } from '../../worksheet/assemble/buildRecord';
import { readLine } from '../../worksheet/line/readLine';
import type { Worksheet } from '../../worksheet/worksheet';

/** The mnemonics that the fields of a sheet's `record` were keyed with. The editions tell SUJ from SUG; `marc2` does not. */
export function sheetMnemonics(sheet: Worksheet, record: MarcRecord): MnemonicOf {
  const lines = sheet.lines.map((line) => readLine(line, sheet.rules));
  const built = buildRecord(sheet, lines, {}, []);
  const names = built.record.fields.map(
    (field) => built.origins.fields.get(field)?.lines[0].cell?.spelling?.mnemonic.name,
  );
  return (field) => names[record.fields.indexOf(field)];
}
