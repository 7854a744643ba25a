import type { ControlField } from '../../record/record';
import type { Finding } from '../finding';
import { checkListedCode } from './listedCodes';
import { atPositions, error, warning } from './report';

// What MARC II and MARC 21 ask alike of the leader and the fixed field.

export function wrongLeaderLength(leader: string): Finding {
  return error('leader-length', { tag: 'LDR' }, `The leader has ${leader.length} characters. It must have 24.`);
}

export function noFixedField(): Finding {
  const message = 'There is no fixed field. Add an 008 for the dates, country and language.';
  return warning('no-fixed-field', { tag: '008' }, message);
}

export function checkCountry(text: string, field: ControlField, found: Finding[]): void {
  const country = text.slice(15, 18);
  const spot = atPositions(field, 15, 18);
  if (country.trim()) checkListedCode('country', country, spot, found);
  else
    found.push(
      warning('no-country', spot, 'No country of publication is given. Use its code, or xx if it is not known.'),
    );
}
