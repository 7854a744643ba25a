import { isDataField, type Field, type MarcRecord } from '../record/record';
import { assertWritable } from './assertWritable';
import { measuredLeader } from './iso2709/write';

const MNEMONICS: Readonly<Record<string, string>> = { $: '{dollar}', '\\': '{bsol}', '{': '{lcub}', '}': '{rcub}' };

function escaped(text: string): string {
  return text.replace(/[$\\{}]/g, (character) => MNEMONICS[character] ?? character);
}

function withVisibleBlanks(text: string): string {
  return escaped(text).replaceAll(' ', '\\');
}

/** A field in MARCMaker notation: `=650  \0$aLibraries$xAutomation.` */
export function mrkLine(field: Field): string {
  if (!isDataField(field)) return `=${field.tag}  ${withVisibleBlanks(field.value)}`;
  let line = `=${field.tag}  ${withVisibleBlanks(field.ind1 + field.ind2)}`;
  for (const { code, value } of field.subfields) line += `$${escaped(code + value)}`;
  return line;
}

/** One record as MarcEdit shows it, with the blank line that ends it. */
export function mrkText({ leader, fields }: MarcRecord): string {
  return `${[`=LDR  ${escaped(leader)}`, ...fields.map(mrkLine)].join('\n')}\n\n`;
}

/** `mrkText` in UTF-8, with a true leader. Throws `RecordRefused` for what would not read back. */
export function writeMrk(record: MarcRecord): string {
  assertWritable(record);
  return mrkText({ ...record, leader: measuredLeader(record) });
}
