import type { EditionField, EditionRecord } from '../../crosswalk/editions/edition';
import type { Level } from '../../record/subRecords';
import { MAX_FIELD_BYTES } from '../../rules/sizeLimits';
import { Damage } from '../iso2709/damage';

/** A level with the fields that the directory of the directory gives it. */
export interface LevelFields extends Level {
  readonly fields: readonly EditionField[];
}

/** Relationship, type of record, three levels and a blank, which the Report's text leaves off and its figure has. */
const LEGEND = /[A-Z\d ][A-Z\d][A-Z][A-Z ]{2}[ \d]?/g;
const EXTENSION = new RegExp(`^((?:${LEGEND.source}){0,10}?)((?:[A-Z\\d]\\d{11})*)$`);

export function extensionOf({ fields }: EditionRecord): EditionField | undefined {
  return fields.find(({ tag }) => tag === '002');
}

/** The legends and the entries of the directory of the directory, if field 002 is made of those. */
export function parseExtension({ data }: EditionField): { legends: string[]; entries: string[] } | undefined {
  const text = data.replace(/^\x1fa/, '').toUpperCase();
  const [, legends, entries = ''] = EXTENSION.exec(text) ?? EXTENSION.exec(text.padEnd(6)) ?? [];
  if (legends === undefined) return undefined;
  const isShort = legends.length % 6 !== 0;
  return { legends: legends.match(isShort ? /.{5}/g : /.{6}/g) ?? [], entries: entries.match(/.{12}/g) ?? [] };
}

/** A field's length in the directory: indicators, data and terminator. */
export function storedLength({ indicators, data }: EditionField, encode: (text: string) => Uint8Array): number {
  return encode(indicators + data).length + 1;
}

export function entriesFor(length: number): number {
  return Math.ceil(length / MAX_FIELD_BYTES);
}

function levelsOf(legend: string): Level[] {
  const work = legend.slice(0, 2);
  return [...legend.slice(2, 5).replaceAll(' ', '')].map((code, index) => ({
    code,
    work: index === 0 && !work.startsWith(' ') ? work : undefined,
  }));
}

/** The record's control fields, and its other fields by level. Throws `Damage` if field 002 does not fit the record. */
export function divided(
  record: EditionRecord,
  extension: EditionField,
): { head: EditionField[]; parts: LevelFields[] } {
  const refuse = (cause: string): Damage => new Damage('bad-legend-extension', cause);
  const parsed = parseExtension(extension);
  if (!parsed) throw refuse('It is not legends followed by entries of 12 characters.');
  const { legends, entries } = parsed;
  // The Supplement's leader has room for one level, so the record's own legend may stand here, with no relationship.
  const own = legends[0]?.startsWith(' ') ? [] : [` ${record.type}${record.level}`.toUpperCase()];
  const levels = [...own, ...legends].flatMap(levelsOf);
  if (entries.length > levels.length || levels.length === 0) {
    throw refuse(`It lists ${entries.length} sub-records, and the legends have ${levels.length} levels.`);
  }

  const encoder = new TextEncoder();
  // One place for each directory entry, since that is what is counted.
  const directory = record.fields.flatMap((field) => {
    const count = entriesFor(storedLength(field, (text) => encoder.encode(text)));
    return Array.from({ length: count }, (_, index) => (index ? undefined : field));
  });
  const controls = directory.findIndex((field) => !field?.tag.startsWith('00'));
  const spare = controls < 0 ? directory.length : controls;
  const listed = entries.map((entry, index) => ({
    level: index,
    number: parseInt(entry.charAt(0), 36) - 1,
    count: Number(entry.slice(1, 4)),
    start: Number(entry.slice(4, 8)),
  }));
  // Entries are numbered by level, so a level may go without one. If they are lettered, their order tells.
  const numbers = new Set(listed.map(({ number }) => number).filter((number) => levels[number]));
  if (numbers.size === listed.length) for (const entry of listed) entry.level = entry.number;
  if (listed.length === 0) listed.push({ level: 0, number: 0, count: directory.length - spare, start: 0 });

  const counted = listed.reduce((sum, { count }) => sum + count, 0);
  let at = directory.length - counted;
  if (at < 0 || at > spare) {
    throw refuse(`It counts ${counted} directory entries, and the directory has ${directory.length}.`);
  }
  const fieldsIn = (from: number, to: number): EditionField[] =>
    directory.slice(from, to).flatMap((field) => (field && field !== extension ? field : []));
  const head = fieldsIn(0, at);
  const fields = new Map(
    listed.toSorted((a, b) => a.start - b.start).map(({ level, count }) => [level, fieldsIn(at, (at += count))]),
  );
  return { head, parts: levels.map((level, index) => ({ ...level, fields: fields.get(index) ?? [] })) };
}
