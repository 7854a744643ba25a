import type { Rules } from '../record/format';
import type { FieldRules } from './fieldRule';
import { MARC2_FIELDS } from './marc2/fields';
import { MARC21_FIELDS } from './marc21/fields';

const FIELDS: Record<Rules, FieldRules> = { marc2: MARC2_FIELDS, marc21: MARC21_FIELDS };

/** The fields that a format defines, by tag. */
export function fieldRules(rules: Rules): FieldRules {
  return FIELDS[rules];
}
