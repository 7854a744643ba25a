import { isDataField, type Field, type Subfield } from '../../record/record';
import { BLANK, EMPTY, escapeText } from './keyedText';
import { quote, writeTagCell } from './tagCell';

/** Fields whose positions count, so that every blank is drawn. */
export const POSITIONAL = /^(LDR|00[678])$/;

function subfieldText({ code, value }: Subfield, index: number): string {
  if (index === 0 && code === 'a' && value) return escapeText(value);
  return `‡${quote(code, /[A-Za-z0-9]/)}${value && ' '}${escapeText(value)}`;
}

/** The numeric line that gives exactly this field. The leader is a control field tagged LDR. */
export function fieldLine(field: Field): { tag: string; data: string } {
  if (isDataField(field)) {
    const data = field.subfields.map(subfieldText).join(' ');
    return { tag: writeTagCell(field.tag, [field.ind1, field.ind2]), data: data || EMPTY };
  }
  // Escaping each blank alone keeps a backslash in front of it from escaping the sign.
  const data = POSITIONAL.test(field.tag)
    ? escapeText(field.value).replace(/(\\*) /g, `$1$1${BLANK}`)
    : escapeText(field.value);
  return { tag: field.tag === 'LDR' ? 'LDR' : writeTagCell(field.tag), data: data || EMPTY };
}
