import { loadMarc8 } from '../marc8/marc8';
import { ESCAPE } from '../marc8/sets';
import { fault, type Anatomy, type Fault } from './anatomy';
import { STRAY_BYTE } from './characters';
import { fieldPieces } from './fieldPieces';
import { shapeOf } from './fieldShape';
import { hexOf } from './glyphs';

/** In each MARC-8 field, the first byte that is no character. The tables are loaded only for a record that needs them. */
export async function marc8Faults(anatomy: Anatomy): Promise<Fault[]> {
  const { bytes, parts } = anatomy;
  const isSpecial = (byte: number): boolean => byte > 0x7e || byte === ESCAPE;
  const fields = parts
    .filter(({ kind, start, end }) => kind === 'field' && bytes.subarray(start, end).some(isSpecial))
    .filter((field) => shapeOf(anatomy, field).charset === 'MARC-8');
  if (fields.length === 0) return [];
  const marc8 = await loadMarc8(bytes);
  return fields.flatMap((field) => {
    // Other control bytes are faults in any character set, and are told as such.
    const stray = [...fieldPieces(anatomy, field, marc8)].find(
      ({ name, start }) => name === STRAY_BYTE && ((bytes[start] ?? 0) > 0x20 || bytes[start] === ESCAPE),
    );
    if (!stray) return [];
    const tag = field.listing?.tag;
    const hex = hexOf(bytes.subarray(stray.start, stray.end));
    return bytes[stray.start] === ESCAPE
      ? fault(stray.start, 'bad-escape', `Field ${tag} has an escape (hex 1B) that names no character set.`, tag)
      : fault(stray.start, 'bad-marc8', `Field ${tag} has hex ${hex}, which is no character in MARC-8.`, tag);
  });
}
