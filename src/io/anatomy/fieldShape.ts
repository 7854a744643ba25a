import { isEdition } from '../../crosswalk/editions/edition';
import { strictUtf8 } from '../decodeText';
import { NO_INDICATORS } from '../headings/subjectRecord';
import { CODING_AT, FIELD_END, RECORD_END } from '../iso2709/layout';
import { hasEscape } from '../marc8/escape';
import type { Anatomy, Part } from './anatomy';

export const DELIMITER_BYTE = 0x1f;

type Charset = 'UTF-8' | 'MARC-8';

interface FieldShape {
  readonly tag: string;
  /** After the indicators, if the field has them. */
  readonly dataStart: number;
  /** Before the terminator, if the field has one. */
  readonly dataEnd: number;
  /** How many indicators it should have. */
  readonly due: number;
  /** Whether a code follows each delimiter. */
  readonly coded: boolean;
  /** What the bytes are in, whatever the leader says. */
  readonly charset: Charset;
}

/** The editions' leaders do not say. */
export function statedCharset({ bytes, format }: Anatomy): Charset | undefined {
  if (isEdition(format)) return undefined;
  return bytes[CODING_AT] === 'a'.charCodeAt(0) ? 'UTF-8' : 'MARC-8';
}

export function shapeOf(anatomy: Anatomy, { start, end, listing }: Part): FieldShape {
  const { bytes, format } = anatomy;
  const tag = listing?.tag ?? '';
  const dataEnd = bytes[end - 1] === FIELD_END || bytes[end - 1] === RECORD_END ? end - 1 : end;
  const data = bytes.subarray(start, dataEnd);
  const hasIndicators = isEdition(format) || !tag.startsWith('00');
  const due = anatomy.subject ? NO_INDICATORS.length : hasIndicators ? 2 : 0;
  const room = data.subarray(0, due);
  const indicators = room.includes(DELIMITER_BYTE) ? room.indexOf(DELIMITER_BYTE) : room.length;
  const isUtf8 = data.some((byte) => byte > 0x7f) && strictUtf8(data) !== undefined;
  const charset = isUtf8 ? 'UTF-8' : hasEscape(data) ? 'MARC-8' : (statedCharset(anatomy) ?? 'MARC-8');
  const coded = hasIndicators && format !== 'marc2-1968';
  return { tag, dataStart: start + indicators, dataEnd, due, coded, charset };
}
