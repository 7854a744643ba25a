import { hexBytes, textBytes } from '../bytes';
import { strictUtf8 } from '../decodeText';
import { Damage, quoted, repaired } from '../iso2709/damage';
import type { Notice } from '../readItem';
import { TAPE_WORDS, UNKNOWN_BYTE } from './opening';

/** Each fixed field's first and last position, as the Report counts them. */
const FIXED_FIELDS = {
  cardNumber: [9, 19],
  supplement: [20, 20],
  mainEntry: [21, 21],
  form: [22, 22],
  bibliography: [23, 23],
  illustrations: [24, 24],
  maps: [25, 25],
  conference: [26, 26],
  juvenile: [27, 27],
  languageUse: [28, 28],
  language1: [29, 32],
  language2: [33, 36],
  dateKey: [37, 37],
  date1: [38, 41],
  date2: [42, 45],
  place: [46, 49],
  publisher: [50, 53],
  unassigned: [54, 58],
  height: [59, 60],
  secondaryEntries: [61, 68],
  series: [69, 69],
  local: [70, 103],
  control: [104, 104],
} as const;

/** From the card number to the length of the record, which closes the fixed fields. */
const FIXED_LENGTH = 100;
/** A variable field opens with three figures of length and three characters of tag. */
const FIELD_HEAD = 6;

export type FixedField = keyof typeof FIXED_FIELDS;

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

/** The Report names no character set, so a byte that is neither ASCII nor UTF-8 is spelled out for someone to judge. */
function decoded(raw: string, tag: string, notices: Notice[]): string {
  const utf8 = /[^\0-\xff]/.test(raw) ? undefined : strictUtf8(textBytes(raw));
  const unknown = utf8 === undefined ? /[^ -~]/g : /\p{Cc}/gu;
  const spelled = (each: string): string => `{x${hexBytes(Uint8Array.of(each.charCodeAt(0) % UNKNOWN_BYTE))}}`;
  const text = (utf8 ?? raw).replace(unknown, spelled);
  const message = `MARC I field ${tag} has bytes that are no known character; each is shown by its code, as in {xE2}.`;
  if (text !== (utf8 ?? raw)) notices.push(repaired('marc1-character', tag, message));
  return text;
}

/** The fields, if lengths that leave out `uncounted` characters lead exactly to the end; else where they fail. */
function cutFields(text: string, uncounted: number): Marc1Field[] | number {
  const fields: Marc1Field[] = [];
  for (let at = FIXED_LENGTH; at < text.length;) {
    const [, length, tag = '', kind = ''] = /^(\d{3})(\d\d)([ -~])/.exec(text.slice(at, at + FIELD_HEAD)) ?? [];
    const end = at + Number(length) + uncounted;
    if (!(end >= at + FIELD_HEAD && end <= text.length)) return at;
    fields.push({ tag, kind: kind.trim(), data: text.slice(at + FIELD_HEAD, end) });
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
    Object.entries(FIXED_FIELDS).map(([name, [first, last]]) => {
      const raw = text.slice(first - TAPE_WORDS - 1, last - TAPE_WORDS);
      return [name, decoded(raw, `${first}-${last}`, notices).trimEnd()];
    }),
  );
  return {
    fixed: (name) => fixed.get(name) ?? '',
    fields: fields.map((field) => ({ ...field, data: decoded(field.data, field.tag, notices).trim() })),
  };
}
