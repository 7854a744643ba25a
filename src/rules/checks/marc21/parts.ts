import type { DataField, Subfield } from '../../../record/record';

export function firstSubfield(field: DataField, code: string): Subfield | undefined {
  return field.subfields.find((subfield) => subfield.code === code);
}

/** Words, as against the numbered subfields that link and control. */
export function isText({ code }: Subfield): boolean {
  return code >= 'a';
}

export function lastText(field: DataField): Subfield | undefined {
  return field.subfields.findLast(isText);
}
