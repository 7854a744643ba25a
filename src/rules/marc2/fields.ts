import type { FieldRules } from '../fieldRule';
import { rulesTable } from '../rulesTable';
import { DESCRIPTION_FIELDS } from './description';
import { ADDED_ENTRY_FIELDS, MAIN_ENTRY_FIELDS } from './entries';
import { NOTE_FIELDS } from './notes';
import { NUMBER_FIELDS } from './numbers';
import { SERIES_FIELDS } from './series';
import { SUBJECT_FIELDS } from './subjects';

/** Every field of the 1971 editors' manual and of Supplement One. */
export const MARC2_FIELDS: FieldRules = rulesTable([
  ...NUMBER_FIELDS,
  ...MAIN_ENTRY_FIELDS,
  ...DESCRIPTION_FIELDS,
  ...SERIES_FIELDS,
  ...NOTE_FIELDS,
  ...SUBJECT_FIELDS,
  ...ADDED_ENTRY_FIELDS,
]);
