import { isDataField, type DataField, type MarcRecord, type Subfield } from '../../record/record';
import type { Finding } from '../finding';
import { atText, warning } from './report';
import { isProseTag } from './tags';

// A dash inside parentheses belongs to a qualifier, as in "Coal (Law--Texas)".
const DASH = /(?<=[^\s-]-?)\s*(?:--|—)\s*(?=[^\s-])(?![^(]*\))/;
const PERIOD = /^(?:To |ca\. )?\d|, \d{3,4}(?:-\d*)?\.?$/;

function divided(field: DataField): DataField {
  const subfields = field.subfields.flatMap(({ code, value }) =>
    value
      .split(DASH)
      .map((part, at): Subfield => ({ code: at === 0 ? code : PERIOD.test(part) ? 'y' : 'x', value: part })),
  );
  return { ...field, subfields };
}

/** A subject's dashes are printed for its subdivision codes, and are not data. */
export function checkSubdivisions(record: MarcRecord, found: Finding[]): void {
  for (const field of record.fields) {
    if (field.tag[0] !== '6' || !isProseTag(field.tag) || !isDataField(field)) continue;
    for (const subfield of field.subfields) {
      const { code, value } = subfield;
      const dash = (value.includes('--') || value.includes('—')) && code >= 'a' && code !== 't' && DASH.exec(value);
      if (!dash) continue;
      const message =
        'A dash does not subdivide a subject here. Use ‡x for a general subdivision, ‡y for a period or ‡z for a place.';
      found.push(
        warning('subject-dash', atText(field, subfield, dash.index, dash.index + dash[0].length), message, {
          label: 'Make subdivisions of it',
          changes: [
            { kind: 'remove', field },
            { kind: 'add', field: divided(field), after: field },
          ],
        }),
      );
      break;
    }
  }
}
