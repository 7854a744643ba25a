import { hexBytes, textBytes } from '../bytes';
import { strictUtf8 } from '../decodeText';
import { Damage, quoted, repaired } from '../iso2709/damage';
import type { Notice } from '../readItem';
import { FIXED_FIELDS, type FixedField } from './layout';
import { TAPE_WORDS, UNKNOWN_BYTE } from './opening';

/** From the card number to the length of the record, which closes the fixed fields. */
export const FIXED_LENGTH = 100;
/** A variable field opens with three figures of length and three characters of tag. */
export const FIELD_HEAD = 6;

export interface Marc1Field {
  /** Two digits. */
  readonly tag: string;
  /** The tag's third character, or empty. */
  readonly kind: string;
  readonly data: string;
}

export interface Marc1Record {
  /** A fixed field, without the blanks that end it. */
  readonly fixed: (name: FixedField) => string;
  readonly fields: readonly Marc1Field[];
}

function asUtf8(raw: string): string | undefined {
  return /[^\0-\xff]/.test(raw) ? undefined : strictUtf8(textBytes(raw));
}

/** Where a field first has a byte that is no known character, or -1. */
export function unknownAt(raw: string): number {
  return raw.search(asUtf8(raw) === undefined ? /[^ -~]/ : /[\0-\x1f\x7f]|\xc2[\x80-\x9f]/);
}

/** The Report names no character set, so a byte that is neither ASCII nor UTF-8 is spelled out for someone to judge. */
function decoded(raw: string, tag: string, notices: Notice[]): string {
  if (unknownAt(raw) < 0) return asUtf8(raw) ?? raw;
  const utf8 = asUtf8(raw);
  const unknown = utf8 === undefined ? /[^ -~]/g : /\p{Cc}/gu;
  const spelled = (each: string): string => `{x${hexBytes(Uint8Array.of(each.charCodeAt(0) % UNKNOWN_BYTE))}}`;
  const message = `MARC I field ${tag} has bytes that are no known character; each is shown by its code, as in {xE2}.`;
  notices.push(repaired('marc1-character', tag, message));
  return (utf8 ?? raw).replace(unknown, spelled);
}

/** What opens the field at `at`, if a length and a tag stand there. */
export function fieldHead(text: string, at: number): { length: number; tag: string; kind: string } | undefined {
  const [, length, tag = '', kind = ''] = /^(\d{3})(\d\d)([ -~])/.exec(text.slice(at, at + FIELD_HEAD)) ?? [];
  return length ? { length: Number(length), tag, kind: kind.trim() } : undefined;
}

/** The fields, if lengths that leave out `uncounted` characters lead exactly to the end; else where they fail. */
export function cutFields(text: string, uncounted: number): Marc1Field[] | number {
  const fields: Marc1Field[] = [];
  for (let at = FIXED_LENGTH; at < text.length;) {
    const { length = NaN, tag = '', kind = '' } = fieldHead(text, at) ?? {};
    const end = at + length + uncounted;
    if (!(end >= at + FIELD_HEAD && end <= text.length)) return at;
    fields.push({ tag, kind, data: text.slice(at + FIELD_HEAD, end) });
    at = end;
  }
  return fields;
}

/** The length of the record that `text` opens with, from its card number on. Throws `Damage`. */
export function statedLength(text: string): number {
  const stated = text.slice(FIXED_LENGTH - 4, FIXED_LENGTH);
  if (text.length < FIXED_LENGTH) throw new Damage('truncated-record', 'It is cut off in its fixed fields.');
  if (!/^\d{4}$/.test(stated) || Number(stated) < FIXED_LENGTH) {
    throw new Damage('bad-lengths', `It has ${quoted(textBytes(stated))} for its length, in positions 105-108.`);
  }
  if (Number(stated) <= text.length) return Number(stated);
  throw new Damage('truncated-record', `It is cut off before the end of its ${Number(stated)} characters.`);
}

/** One record, given from its card number to its end. Throws `Damage`. */
export function parseRecord(text: string, notices: Notice[]): Marc1Record {
  const counted = cutFields(text, 0);
  const fields = typeof counted === 'number' ? cutFields(text, FIELD_HEAD) : counted;
  if (typeof fields === 'number') {
    const at = Number(counted);
    const found = quoted(textBytes(text.slice(at, at + 30)));
    throw new Damage('bad-lengths', `At position ${at + TAPE_WORDS + 1}, no field’s length and tag fit: ${found}.`);
  }
  const fixed = new Map(
    Object.entries(FIXED_FIELDS).map(([name, { at }]) => {
      const [first, last] = at;
      const raw = text.slice(first - TAPE_WORDS - 1, last - TAPE_WORDS);
      return [name, decoded(raw, `${first}-${last}`, notices).trimEnd()];
    }),
  );
  return {
    fixed: (name) => fixed.get(name) ?? '',
    fields: fields.map((field) => ({ ...field, data: decoded(field.data, field.tag, notices).trim() })),
  };
}
