import { isDataField, type Field, type MarcRecord } from '../../record/record';
import { MAX_RECORD_BYTES } from '../../rules/sizeLimits';
import { assertWritable } from '../assertWritable';
import { textBytes } from '../bytes';
import { ENTRY_LENGTH, filledLeader, LEADER_LENGTH } from '../iso2709/layout';
import type { Writer } from '../writer';
import { escaped, markup, XmlBytes, type Markup } from './xmlBytes';

const FILE_START = '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n';
const RECORD = markup('<record>\n  <leader>');
const LEADER_END = markup('</leader>\n');
const RECORD_END = markup('</record>\n');
const CONTROL_END = markup('</controlfield>\n');
const DATA_END = markup('  </datafield>\n');
const SUBFIELD_END = markup('</subfield>\n');

/** Markup for a tag, indicator or code, made once. The record that first has a value vouches for it by being writable. */
function markupFor(textOf: (value: string) => string): (value: string, record: MarcRecord) => Markup {
  const made = new Map<string, Markup>();
  return (value, record) => {
    let found = made.get(value);
    if (found) return found;
    assertWritable(record);
    made.set(value, (found = markup(textOf(escaped(value)))));
    return found;
  };
}

const controlStart = markupFor((tag) => `  <controlfield tag="${tag}">`);
const dataStart = markupFor((tag) => `  <datafield tag="${tag}"`);
const firstIndicator = markupFor((indicator) => ` ind1="${indicator}"`);
const secondIndicator = markupFor((indicator) => ` ind2="${indicator}">\n`);
const subfieldStart = markupFor((code) => `    <subfield code="${code}">`);

/** Returns the field's length in a MARC file, for the leader. */
function putField(xml: XmlBytes, field: Field, record: MarcRecord): number {
  if (!isDataField(field)) {
    xml.put(controlStart(field.tag, record));
    const length = xml.text(field.value);
    xml.put(CONTROL_END);
    return length + 1;
  }
  xml.put(dataStart(field.tag, record));
  xml.put(firstIndicator(field.ind1, record));
  xml.put(secondIndicator(field.ind2, record));
  let length = 3;
  for (const { code, value } of field.subfields) {
    xml.put(subfieldStart(code, record));
    length += 2 + xml.text(value);
    xml.put(SUBFIELD_END);
  }
  xml.put(DATA_END);
  return length;
}

function recordBytes(xml: XmlBytes, record: MarcRecord): Uint8Array<ArrayBuffer> {
  assertWritable({ leader: record.leader, fields: [] });
  xml.at = 0;
  xml.suspect = false;
  xml.put(RECORD);
  xml.text(filledLeader(record.leader, 0, 0));
  xml.put(LEADER_END);
  const base = LEADER_LENGTH + record.fields.length * ENTRY_LENGTH + 1;
  let length = base + 1;
  for (const field of record.fields) length += putField(xml, field, record);
  xml.put(RECORD_END);
  // This refuses every character that XML forbids.
  if (xml.suspect) assertWritable(record);
  // XML has no size limit, so lengths that do not fit stay zero.
  if (length <= MAX_RECORD_BYTES) {
    const end = xml.at;
    xml.at = RECORD.length;
    xml.text(filledLeader(record.leader, length, base));
    xml.at = end;
  }
  return xml.copy();
}

export function xmlWriter(): Writer {
  const xml = new XmlBytes();
  return {
    start: () => textBytes(FILE_START),
    write: (record) => recordBytes(xml, record),
    end: () => textBytes('</collection>\n'),
  };
}
