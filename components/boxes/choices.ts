import { wordsOf } from '../../src/record/words';

export type Choices = ReadonlyMap<string, string>;

export interface Offer {
  /** The codes to list, best first. */
  readonly codes: readonly string[];
  /** The code that the text can only mean. Nothing else is ever taken without being chosen. */
  readonly meant?: string;
  /** In a box of several codes, those typed before the name being looked up. */
  readonly kept: string;
}

function lettersOf(text: string): string[] {
  return [...text.toLowerCase().replace(/[\s,]/g, '')];
}

/** The names of the codes in a box; empty unless all are known. */
export function namesOf(text: string, choices: Choices, several: boolean): string {
  const names = (several ? lettersOf(text) : [text.trim().toLowerCase()]).map((code) => choices.get(code));
  return names.includes(undefined) ? '' : names.join(', ').replace(/ \((State|Province)\)$/, '');
}

/** Every code; a long list goes by name. */
export function allCodes(choices: Choices): string[] {
  const entries = [...choices];
  return (entries.length > 20 ? entries.sort((a, b) => a[1].localeCompare(b[1], 'en')) : entries).map(([code]) => code);
}

function byName(text: string, choices: Choices): Pick<Offer, 'codes' | 'meant'> {
  const wanted = wordsOf(text).join(' ');
  if (!wanted) return { codes: [] };
  const found = allCodes(choices)
    .map((code) => ({ code, name: wordsOf(choices.get(code) ?? '').join(' ') }))
    .filter(({ name }) => ` ${name}`.includes(` ${wanted}`));
  const whole = found.filter(({ name }) => name === wanted);
  const opening = found.filter(({ name }) => name.startsWith(wanted));
  const best = [whole, opening, found].find((group) => group.length > 0) ?? [];
  const codes = [...new Set([...whole, ...opening, ...found].map(({ code }) => code))];
  return { codes, meant: best.length === 1 ? best[0]?.code : undefined };
}

/** What to offer for the text in a box of one code. */
export function offerOne(text: string, choices: Choices): Offer {
  const typed = text.trim().toLowerCase();
  if (!typed) return { codes: allCodes(choices), kept: '' };
  const named = byName(typed, choices);
  const coded = [...choices.keys()].filter((code) => code.startsWith(typed));
  const exact = choices.has(typed) ? [typed] : [];
  // Text as short as a code may be a mistyped or an obsolete one: UR is the Soviet Union, not the start of Uruguay.
  const couldBeCode = [...choices.keys()].some((code) => code.length >= typed.length);
  return {
    codes: [...new Set([...exact, ...named.codes, ...coded])],
    meant: exact[0] ?? (couldBeCode ? undefined : named.meant),
    kept: '',
  };
}

/** What to offer in a box of several codes, where a name may follow the codes: `AB plates`. */
export function offerSeveral(text: string, choices: Choices): Offer {
  const areCodes = (part: string): boolean => lettersOf(part).every((code) => choices.has(code));
  if (areCodes(text)) return { codes: allCodes(choices), kept: text };
  for (let end = 0; end < text.length && areCodes(text.slice(0, end)); end++) {
    const name = text.slice(end);
    const { codes, meant } = byName(name, choices);
    if (codes.length > 0) return { codes, meant: name.trim().length > 2 ? meant : undefined, kept: text.slice(0, end) };
  }
  return { codes: [], kept: '' };
}

/** The codes with this one put in or taken out, in order of precedence. */
export function withCode(kept: string, code: string, present: boolean): string {
  const others = lettersOf(kept).filter((other) => other !== code);
  return (present ? [...others, code] : others).sort().join('').toUpperCase();
}
