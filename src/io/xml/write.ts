import { isDataField, type MarcRecord } from '../../record/record';
import { assertWritable } from '../assertWritable';
import { measuredLeader } from '../iso2709/write';
import { textWriter, type Writer } from '../writer';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MARKUP = /[&<>"]/;

function escaped(text: string): string {
  return MARKUP.test(text) ? text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character) : text;
}

function recordXml(record: MarcRecord): string {
  // This refuses every character that XML forbids.
  assertWritable(record);
  let xml = `<record>\n  <leader>${escaped(measuredLeader(record))}</leader>\n`;
  for (const field of record.fields) {
    if (!isDataField(field)) {
      xml += `  <controlfield tag="${escaped(field.tag)}">${escaped(field.value)}</controlfield>\n`;
      continue;
    }
    xml += `  <datafield tag="${escaped(field.tag)}" ind1="${escaped(field.ind1)}" ind2="${escaped(field.ind2)}">\n`;
    for (const { code, value } of field.subfields) {
      xml += `    <subfield code="${escaped(code)}">${escaped(value)}</subfield>\n`;
    }
    xml += '  </datafield>\n';
  }
  return `${xml}</record>\n`;
}

export function xmlWriter(): Writer {
  const start = '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n';
  return textWriter(recordXml, { start, end: '</collection>\n' });
}
