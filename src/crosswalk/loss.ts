import { fieldText, isDataField, type Field } from '../record/record';
import type { FieldRules } from '../rules/fieldRule';

/** Something in a record that the other format has no place for. */
export interface Loss {
  /** The tag in the format that the record comes from; `LDR` for the leader. */
  readonly tag: string;
  /** A general phrase to group by: "Box 5, main entry in body". */
  readonly what: string;
  /** This record's data. */
  readonly detail?: string;
}

/** The loss of a whole field. */
export function lostField(field: Field, rules: FieldRules): Loss {
  const name = rules.get(field.tag)?.name;
  return {
    tag: field.tag,
    what: name ? `Field ${field.tag}, ${name}` : `Field ${field.tag}`,
    detail: isDataField(field) ? fieldText(field) : field.value,
  };
}
