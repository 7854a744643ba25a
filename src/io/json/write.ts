import { isDataField, type Field, type MarcRecord } from '../../record/record';
import { assertWritable } from '../assertWritable';
import { measuredLeader } from '../iso2709/write';
import { textWriter, type Writer } from '../writer';

const quoted = JSON.stringify;

function fieldJson(field: Field): string {
  if (!isDataField(field)) return `{${quoted(field.tag)}:${quoted(field.value)}}`;
  const subfields = field.subfields.map(({ code, value }) => `{${quoted(code)}:${quoted(value)}}`).join();
  return `{${quoted(field.tag)}:{"ind1":${quoted(field.ind1)},"ind2":${quoted(field.ind2)},"subfields":[${subfields}]}}`;
}

function recordJson(record: MarcRecord): string {
  assertWritable(record);
  return `{"leader":${quoted(measuredLeader(record))},"fields":[${record.fields.map(fieldJson).join()}]}`;
}

/** MARC-in-JSON: one array, a record a line. */
export function jsonWriter(): Writer {
  return textWriter(recordJson, { start: '[\n', between: ',\n', end: '\n]\n' });
}
