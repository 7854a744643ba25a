/** One coded part of a data field. */
export interface Subfield {
  readonly code: string;
  readonly value: string;
}

/** A field that is one string, with no indicators or subfields (001-009). */
export interface ControlField {
  readonly tag: string;
  readonly value: string;
}

export interface DataField {
  readonly tag: string;
  /** One character each; a blank is a space. */
  readonly ind1: string;
  readonly ind2: string;
  readonly subfields: readonly Subfield[];
}

export type Field = ControlField | DataField;

export interface MarcRecord {
  /** 24 characters. Writers fill in the lengths and the character coding. */
  readonly leader: string;
  readonly fields: readonly Field[];
}

export function isDataField(field: Field): field is DataField {
  return 'subfields' in field;
}

export function isControlTag(tag: string): boolean {
  return tag.startsWith('00');
}

/** The data fields with one of the given tags, or with a tag that matches, in record order. */
export function dataFields(record: MarcRecord, tags: string | RegExp): DataField[] {
  const wanted = typeof tags === 'string' ? (tag: string) => tag === tags : (tag: string) => tags.test(tag);
  return record.fields.filter((field): field is DataField => wanted(field.tag) && isDataField(field));
}

export function controlField(record: MarcRecord, tag: string): ControlField | undefined {
  return record.fields.find((field): field is ControlField => field.tag === tag && !isDataField(field));
}

/** The value of the first subfield with this code. */
export function subfieldValue(field: DataField | undefined, code: string): string | undefined {
  return field?.subfields.find((subfield) => subfield.code === code)?.value;
}

/** A field as running text: the subfields with one of these codes, or all of them. */
export function fieldText(field: DataField | undefined, codes?: string): string {
  return (field?.subfields ?? [])
    .filter((subfield) => codes === undefined || codes.includes(subfield.code))
    .map((subfield) => subfield.value)
    .join(' ');
}

export function mainEntry(record: MarcRecord): DataField | undefined {
  return dataFields(record, /^1(00|10|11|30)$/)[0];
}

/** A fixed-length string with `value` put at `start`, padded with blanks if it was too short. */
export function withPositions(text: string, start: number, value: string): string {
  return text.padEnd(start).slice(0, start) + value + text.slice(start + value.length);
}
