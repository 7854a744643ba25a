export const ESCAPE = 0x1b;

/** A set is named by the last byte of the escape sequence that calls it up. */
export const ASCII = 'B';
export const ANSEL = 'E';
export const EAST_ASIAN = '1';
/** Greek symbols, subscripts and superscripts are called up by their name alone, and left by `s`. */
export const SHORT_SETS = 'gbp';

/** Nonsorting marks and joiners, whose bytes are the same whichever sets are in use. */
export const CONTROLS: ReadonlyMap<number, string> = new Map([
  [0x88, '\x98'],
  [0x89, '\x9c'],
  [0x8d, '\u200d'],
  [0x8e, '\u200c'],
]);

/** A character that MARC-8 lacks, by its Unicode number. */
export const REFERENCE = /&#x([\da-f]{2,6});/i;

/** As scripts/marc8Tables.ts writes it. A run is a code in hex, a colon, and the characters from there on; a space is a gap. */
export interface Table {
  readonly name: string;
  readonly runs: readonly string[];
  readonly marks: string;
}

export interface Character {
  readonly text: string;
  readonly set: string;
  /** With the high bit of each byte clear, since any set may sit in either half of the code. */
  readonly code: number;
  /** A diacritic, which MARC-8 puts before its letter and Unicode after. */
  readonly combining: boolean;
}

export type Sets = ReadonlyMap<string, ReadonlyMap<number, Character>>;

export function unpack(tables: readonly Table[]): Sets {
  const sets = new Map<string, Map<number, Character>>();
  for (const { name, runs, marks } of tables) {
    const characters = new Map<number, Character>();
    for (const run of runs) {
      let code = parseInt(run, 16);
      for (const text of run.slice(run.indexOf(':') + 1)) {
        if (text !== ' ') characters.set(code, { text, set: name, code, combining: marks.includes(text) });
        code++;
      }
    }
    sets.set(name, characters);
  }
  return sets;
}
