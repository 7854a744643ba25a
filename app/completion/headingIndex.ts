import { isSubdivision } from '../../src/io/headings/term';
import type { Subfield } from '../../src/record/record';
import { wordsOf } from '../../src/record/words';
import type { Heading, Kind } from './heading';

export interface Question {
  readonly kind: Kind;
  /** The start of a heading, as `searchKey` gives it. */
  readonly start: string;
  /** True on a subject line, the only place for subdivisions. */
  readonly subject: boolean;
}

export interface HeadingIndex {
  /** Puts in the headings of one source (a sheet, or a whole list), in place of what it gave before. */
  set(source: string, headings: readonly Heading[]): void;
  /** Most used first. */
  find(question: Question): Heading[];
  /** The most used heading of these kinds with just these words. */
  exactly(key: string, kinds: readonly Kind[]): Heading | undefined;
}

interface Entry {
  readonly key: string;
  /** One string, because there may be half a million entries. */
  readonly packed: string;
  readonly subdivided: boolean;
  uses: number;
}

export const SHORTEST_START = 2;
const MOST = 6;
const DELIMITER = '\x1f';

export function searchKey(subfields: readonly Subfield[]): string {
  return wordsOf(subfields.map(({ value }) => value).join(' ')).join(' ');
}

function unpack(packed: string): Subfield[] {
  return packed.split(DELIMITER).map((text) => ({ code: text.charAt(0), value: text.slice(1) }));
}

function comesBefore(a: Entry, b: Entry): boolean {
  return a.uses === b.uses ? a.key < b.key : a.uses > b.uses;
}

export function createHeadingIndex(): HeadingIndex {
  // Filed by kind and first letters, so that a question looks through one drawer only.
  const drawers = new Map<string, Map<string, Entry>>();
  const sources = new Map<string, Entry[]>();
  const labelOf = (kind: Kind, key: string): string => kind + key.slice(0, SHORTEST_START);

  function entryFor({ kind, subfields }: Heading): Entry {
    const key = searchKey(subfields);
    const packed = subfields.map(({ code, value }) => code + value).join(DELIMITER);
    const drawer = drawers.get(labelOf(kind, key)) ?? new Map<string, Entry>();
    const same = packed.normalize('NFC');
    const entry = drawer.get(same) ?? { key, packed, subdivided: subfields.some(isSubdivision), uses: 0 };
    drawers.set(labelOf(kind, key), drawer.set(same, entry));
    return entry;
  }

  return {
    set(source, headings) {
      for (const entry of sources.get(source) ?? []) entry.uses--;
      const entries = [...new Set(headings.map(entryFor))];
      for (const entry of entries) entry.uses++;
      sources.set(source, entries);
    },
    exactly(key, kinds) {
      let best: { kind: Kind; entry: Entry } | undefined;
      for (const kind of kinds)
        for (const entry of drawers.get(labelOf(kind, key))?.values() ?? [])
          if (entry.key === key && entry.uses > (best?.entry.uses ?? 0)) best = { kind, entry };
      return best && { kind: best.kind, subfields: unpack(best.entry.packed) };
    },
    find({ kind, start, subject }) {
      const best: Entry[] = [];
      const kinds: Kind[] = kind === 'topic' || kind === 'place' ? [kind, 'subject'] : [kind];
      for (const each of kinds)
        for (const entry of drawers.get(labelOf(each, start))?.values() ?? []) {
          if (!entry.uses || (entry.subdivided && !subject) || !entry.key.startsWith(start)) continue;
          best.splice(best.findLastIndex((other) => comesBefore(other, entry)) + 1, 0, entry);
          if (best.length > MOST) best.pop();
        }
      return best.map(({ packed }) => ({ kind, subfields: unpack(packed) }));
    },
  };
}
