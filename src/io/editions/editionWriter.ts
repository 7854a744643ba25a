import type { Edition } from '../../crosswalk/editions/edition';
import { editionLosses } from '../../crosswalk/editions/editionLosses';
import type { Loss } from '../../crosswalk/loss';
import type { MarcRecord } from '../../record/record';
import { corporateForm } from '../../worksheet/headings/nameForm';
import type { Worksheet } from '../../worksheet/worksheet';
import { assertWritable } from '../assertWritable';
import type { WriteOptions } from '../fileKinds';
import { loadMarc8 } from '../marc8/marc8';
import type { EditionSource } from '../readItem';
import { fromEditionByLevel } from '../subrecords/read';
import { toEditionByLevel } from '../subrecords/write';
import { sheetMnemonics } from './sheetMnemonics';
import { writeEdition } from './write';

/** `origin` is the sheet that a `marc2` record was keyed on, or the edition that it was read from. */
export type EditionWriter = (
  record: MarcRecord,
  edition: Edition,
  origin?: Worksheet | EditionSource,
) => { readonly bytes: Uint8Array<ArrayBuffer>; readonly losses: readonly Loss[] };

/** The losses are found by reading each record back, so none can be overlooked. */
export async function editionWriter(charset: WriteOptions['charset']): Promise<EditionWriter> {
  const encoder = new TextEncoder();
  const encode = charset === 'marc8' ? (await loadMarc8()).encode : (text: string): Uint8Array => encoder.encode(text);
  return (record, edition, origin) => {
    const source = origin && 'asRead' in origin ? origin : undefined;
    // A record that stays unchanged in its edition keeps even what `marc2` has no place for.
    if (source?.asRead.edition === edition && source.record === record)
      return { bytes: writeEdition(source.asRead, encode), losses: [] };
    assertWritable(record);
    const mnemonicOf = origin && 'lines' in origin ? sheetMnemonics(origin, record) : source?.mnemonicOf;
    const written = toEditionByLevel(record, edition, encode, mnemonicOf);
    const losses = editionLosses(record, fromEditionByLevel(written, corporateForm).record);
    return { bytes: writeEdition(written, encode), losses: [...(source?.losses ?? []), ...losses] };
  };
}
