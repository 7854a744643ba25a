import { isDataField, type Field } from '../../record/record';
import { byteText } from '../bytes';
import { DELIMITER, FIELD_TERMINATOR, LEADER_LENGTH } from '../iso2709/layout';
import { iso2709Writer } from '../iso2709/write';
import { mrkText } from '../mrk';
import { textWriter, type Writer } from '../writer';
import { BYTE_NAMES } from './names';

function withData(field: Field, data: string): Field {
  if (!isDataField(field)) return { tag: field.tag, value: data };
  const parts = data.split(DELIMITER).slice(1);
  return { ...field, subfields: parts.map((part) => ({ code: part.charAt(0), value: part.slice(1) })) };
}

function mnemonic(character: string): string {
  const byte = character.charCodeAt(0);
  return `{${BYTE_NAMES.get(byte) ?? byte.toString(16).toUpperCase()}}`;
}

/** The MARC-8 record in plain ASCII, each other byte by its name: `Caf{acute}e`. */
export async function marc8MrkWriter(): Promise<Writer> {
  const writeBytes = await iso2709Writer('marc8');
  return textWriter((record) => {
    const [head = '', ...data] = byteText(writeBytes(record)).split(FIELD_TERMINATOR);
    const fields = record.fields.map((field, index) => withData(field, data[index] ?? ''));
    return mrkText({ leader: head.slice(0, LEADER_LENGTH), fields }).replace(/[^\n -~]/g, mnemonic);
  });
}
