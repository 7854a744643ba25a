import type { FieldRules } from '../fieldRule';
import { rulesTable } from '../rulesTable';
import { readFieldTable } from './fieldTable';
import { FIELD_HELP } from './help';
import { CLASS_FIELDS } from './tables/classFields';
import { CODED_FIELDS } from './tables/codedFields';
import { CONTROL_FIELDS } from './tables/controlFields';
import { ENTRY_FIELDS } from './tables/entryFields';
import { FEATURE_FIELDS } from './tables/featureFields';
import { HOLDINGS_FIELDS } from './tables/holdingsFields';
import { IMPRINT_FIELDS } from './tables/imprintFields';
import { LINK_FIELDS } from './tables/linkFields';
import { LOCATION_FIELDS } from './tables/locationFields';
import { NOTE_FIELDS } from './tables/noteFields';
import { SPECIAL_NOTE_FIELDS } from './tables/specialNoteFields';
import { SUBJECT_FIELDS } from './tables/subjectFields';
import { TITLE_FIELDS } from './tables/titleFields';

const TABLES = [
  CONTROL_FIELDS,
  CODED_FIELDS,
  CLASS_FIELDS,
  TITLE_FIELDS,
  IMPRINT_FIELDS,
  FEATURE_FIELDS,
  NOTE_FIELDS,
  SPECIAL_NOTE_FIELDS,
  SUBJECT_FIELDS,
  ENTRY_FIELDS,
  LINK_FIELDS,
  LOCATION_FIELDS,
  HOLDINGS_FIELDS,
];

/** The bibliographic format to Update 39, with what was once valid and the holdings fields that a record may carry. */
export const MARC21_FIELDS: FieldRules = rulesTable(
  TABLES.flatMap(readFieldTable).map((entry) => ({ ...entry, ...FIELD_HELP[entry.tag.slice(0, 3)] })),
);
