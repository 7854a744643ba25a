import { OVERRUN } from '../../marc1/cut';
import { FIXED_FIELDS, VARIABLE_FIELDS, type FixedFieldRule } from '../../marc1/layout';
import { DECODERS, OPENING, TAPE_WORDS, type Coding } from '../../marc1/opening';
import { FIELD_HEAD, fieldHead, FIXED_LENGTH, unknownAt } from '../../marc1/record';
import { fault, spanAt, type Fault, type Span } from '../anatomy';
import { hexOf } from '../glyphs';
import { locateFields } from './locate';

/** What only the rest of its tape tells about a record. */
export interface OnTape {
  readonly coding: Coding;
  /** How many bytes come before the card number, if one was found. */
  readonly lead?: number;
  readonly overruns: boolean;
}

export interface Marc1Part extends Span {
  readonly kind: 'tape words' | 'fixed' | 'field' | 'stray';
  /** Of a fixed field. */
  readonly rule?: FixedFieldRule;
  /** Of a variable field that has one. */
  readonly tag?: string;
}

/** A MARC I record as it lies on its tape. */
export interface Marc1Anatomy {
  readonly format: 'marc1';
  readonly bytes: Uint8Array;
  readonly coding: Coding;
  /** A character for each byte. */
  readonly text: string;
  /** The characters of a field that its length leaves out. */
  readonly uncounted: number;
  readonly parts: readonly Marc1Part[];
  readonly faults: readonly Fault[];
}

const SOUND_OPENING = '   00000000 AM     ';

/** With its card number ruined, a record is still known by its length, and its first field's length and tag. */
function likelyLead(text: string): number | undefined {
  const padding = /^[\s\0]*/.exec(text)?.[0].length ?? 0;
  const leads = Array.from({ length: padding + TAPE_WORDS + 1 }, (_, lead) => lead);
  return leads.find((lead) => /^\D\d{9}/.test(text.slice(lead + FIXED_LENGTH - 5, lead + FIXED_LENGTH + 5)));
}

function* openingFaults({ text, parts }: Marc1Anatomy, lead: number): Generator<Fault> {
  const fits = (at: number): boolean =>
    OPENING.test(SOUND_OPENING.slice(0, at) + text.charAt(lead + at) + SOUND_OPENING.slice(at + 1));
  const at = [...SOUND_OPENING].findIndex((_, index) => !fits(index));
  const name = spanAt(parts, lead + at)?.rule?.name;
  const message = `The fixed field “${name}” cannot have this character here, so a reader finds no record.`;
  if (at >= 0) yield fault(lead + at, 'not-a-record', message);
}

function* lengthFaults({ text }: Marc1Anatomy, lead: number): Generator<Fault> {
  const [at, length] = [lead + FIXED_LENGTH - 4, text.length - lead];
  const stated = text.slice(at, at + 4);
  if (length < FIXED_LENGTH) {
    const message = `The record is cut off after ${length} of the ${FIXED_LENGTH} characters of its fixed fields.`;
    yield fault(text.length - 1, 'truncated-record', message);
  } else if (!/^\d{4}$/.test(stated)) {
    yield fault(at, 'record-length', `The record’s length should be four digits. It has ${length} characters.`);
  } else if (Number(stated) !== length) {
    yield fault(at, 'record-length', `The record’s length says ${Number(stated)}, but it has ${length} characters.`);
  }
}

function* fieldFaults({ text, uncounted }: Marc1Anatomy, { start, end }: Marc1Part): Generator<Fault> {
  const head = fieldHead(text, start);
  if (!head) {
    yield fault(start, 'bad-field-opening', 'A field should open here, with three digits of length and two of tag.');
    return;
  }
  const { tag, length } = head;
  const has = end - start - uncounted;
  if (length !== has) {
    yield fault(start, 'field-length', `Field ${tag}’s length says ${length}, but it has ${has} characters.`, tag);
  }
  if (!(tag in VARIABLE_FIELDS)) {
    yield { ...fault(start + 3, 'marc1-tag', `MARC I has no tag ${tag}.`, tag), severity: 'warning' };
  }
}

function* characterFaults({ bytes, text }: Marc1Anatomy, { kind, start, end, tag }: Marc1Part): Generator<Fault> {
  const from = kind === 'field' ? start + FIELD_HEAD : start;
  const at = from + unknownAt(text.slice(from, end));
  if (at < from) return;
  const message = `Hex ${hexOf(bytes.subarray(at, at + 1))} is no known character.`;
  yield { ...fault(at, 'marc1-character', message, tag), severity: 'warning' };
}

/** Takes any bytes at all. */
export function dissectMarc1(bytes: Uint8Array, { coding, lead: found, overruns }: OnTape): Marc1Anatomy {
  const text = DECODERS[coding](bytes);
  const lead = found ?? likelyLead(text);
  const noRecord = fault(0, 'not-a-record', 'These bytes do not open with a card number and fixed fields.');
  const whole = { format: 'marc1', bytes, coding, text } as const;
  if (lead === undefined) {
    return { ...whole, uncounted: 0, parts: [{ kind: 'stray', start: 0, end: text.length }], faults: [noRecord] };
  }
  const fixed = Object.values(FIXED_FIELDS).map((rule): Marc1Part => {
    const [start, end] = [lead + rule.at[0] - TAPE_WORDS - 1, lead + rule.at[1] - TAPE_WORDS];
    return { kind: 'fixed', rule, start, end: Math.min(end, text.length) };
  });
  const { fields, uncounted } = locateFields(text.slice(lead));
  const variable = fields.map(({ start, end }): Marc1Part => {
    return { kind: 'field', start: lead + start, end: lead + end, tag: fieldHead(text, lead + start)?.tag };
  });
  const words: Marc1Part = { kind: 'tape words', start: 0, end: lead };
  const parts = [words, ...fixed, ...variable].filter(({ start, end }) => end > start);
  const anatomy = { ...whole, uncounted, parts, faults: [] };
  const faults = [
    ...(found === undefined ? openingFaults(anatomy, lead) : []),
    ...lengthFaults(anatomy, lead),
    ...variable.flatMap((field) => [...fieldFaults(anatomy, field)]),
    ...[...fixed, ...variable].flatMap((part) => [...characterFaults(anatomy, part)]),
    ...(overruns ? [{ ...OVERRUN, at: text.length - 1 }] : []),
  ];
  if (found === undefined && !faults.some(({ rule }) => rule === noRecord.rule)) faults.push(noRecord);
  return { ...anatomy, faults: faults.sort((a, b) => a.at - b.at) };
}
