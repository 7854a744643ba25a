import { isDataField, type ControlField, type MarcRecord } from '../../record/record';
import type { Finding, Repair } from '../finding';
import { positionsOf } from '../marc21/positions';
import { checkCountry, noFixedField, wrongLeaderLength } from './fixedField';
import { withRealBlanks } from './marc21FixedBlanks';
import { checkPositions } from './marc21FixedCodes';
import { checkDates, checkTimestamp } from './marc21FixedDates';
import { atField, atPositions, error, replaceText, warning } from './report';

/** 007s that may stop early: the later positions are optional, or were added after many records were made. */
const SHORT_FORMS: Readonly<Record<string, readonly number[]>> = {
  c: [6],
  s: [13],
  m: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17],
};

/** Writers fill in the lengths and the entry map, so only the coded positions can be wrong. */
export function checkMarc21Leader({ leader }: MarcRecord, found: Finding[]): void {
  if (leader.length !== 24) {
    found.push(wrongLeaderLength(leader));
    return;
  }
  const positions = positionsOf('LDR', leader, leader);
  checkPositions(withRealBlanks(leader, positions, found), positions, found);
}

/** Blanks at the end are easily lost or gained, and putting that right moves nothing. */
function resize(field: ControlField, length: number): Repair | undefined {
  const { tag, value } = field;
  if (value.length > length)
    return value.slice(length).trim()
      ? undefined
      : replaceText(atPositions(field, length, value.length), '', 'Remove the extra blanks');
  if (tag === '008' && !(value.length >= 38 && /^[a-z]{3}$/.test(value.slice(35, 38)))) return undefined;
  const [filler, label] = tag === '007' ? ['|', 'Mark the rest as not coded'] : [' ', 'End it with blanks'];
  return replaceText(atPositions(field, value.length, value.length), filler.repeat(length - value.length), label);
}

function checkFixed(tag: '006' | '007' | '008', field: ControlField, leader: string, found: Finding[]): void {
  const { value } = field;
  const positions = positionsOf(tag, value, leader);
  const last = positions.at(-1);
  const length = last ? last.start + last.length : 0;
  // With an unknown first character there is no telling how long it should be.
  if (
    positions.length > 1 &&
    value.length !== length &&
    !(tag === '007' && SHORT_FORMS[value.charAt(0)]?.includes(value.length))
  ) {
    const message = `${tag === '007' ? 'This' : 'Field'} ${tag} has ${value.length} characters. It must have ${length}.`;
    // 007s have grown over the years, so a short one was once whole.
    const cutShort = tag === '007' && value.length < length;
    found.push((cutShort ? warning : error)('fixed-length', atField(field), message, resize(field, length)));
    if (!cutShort) return;
  }
  const text = withRealBlanks(value, positions, found, field);
  checkPositions(text, positions, found, field);
  if (tag !== '008') return;
  checkDates(text, field, found);
  if (text.slice(15, 18) !== '|||') checkCountry(text, field, found);
}

/** 005 to 008, by type of material. The language has a check of its own. */
export function checkMarc21FixedFields({ leader, fields }: MarcRecord, found: Finding[]): void {
  let present = false;
  for (const field of fields) {
    if (isDataField(field)) continue;
    const { tag } = field;
    present ||= tag === '008';
    if (!field.value.trim()) continue;
    if (tag === '005') checkTimestamp(field, found);
    else if (tag === '006' || tag === '007' || tag === '008') checkFixed(tag, field, leader, found);
  }
  if (!present) found.push(noFixedField());
}
