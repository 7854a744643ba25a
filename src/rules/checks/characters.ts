import { isDataField, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { findUnwritable } from '../unwritable';
import { atPositions, atText, error, replaceText, type TextSpot } from './report';

function unwritable(spot: TextSpot, message: string): Finding {
  return error('unwritable-character', spot, message, replaceText(spot, '', 'Remove the character'));
}

/** Says ahead of time what the writer would refuse. */
export function checkCharacters(record: MarcRecord, found: Finding[]): void {
  for (const field of record.fields) {
    if (isDataField(field)) {
      for (const subfield of field.subfields) {
        const bad = findUnwritable(subfield.value, field.tag, subfield.code);
        if (bad) found.push(unwritable(atText(field, subfield, bad.from, bad.to), bad.message));
      }
    } else {
      const bad = findUnwritable(field.value, field.tag);
      if (bad) found.push(unwritable(atPositions(field, bad.from, bad.to), bad.message));
    }
  }
}
