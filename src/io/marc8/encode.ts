import { UTF8_CHARACTER } from '../bytes';
import { escapeBetween } from './escape';
import { inHalves } from './halves';
import { ANSEL, ASCII, CONTROLS, EAST_ASIAN, REFERENCE, type Character, type Sets } from './sets';

/** For each character, its codes, best first. */
export type Repertoire = ReadonlyMap<string, readonly Character[]>;

/** Where sets overlap, the earlier wins. Greek symbols come last: the standard discourages them. */
const PREFERENCE = 'BENQS234bp1g';
const REFERENCE_START = new RegExp(`&(?=${REFERENCE.source.slice(1)})`, 'gi');
/** A subfield's opening or other control, a Hangul syllable in parts, or any character, with the marks that follow it. */
const CLUSTER = /\x1f[ -~]|[\0-\x1f]|[\u1100-\u1112][\u1161-\u1175][\u11a8-\u11c2]?|.\p{M}*/gsu;

export function repertoireOf(sets: Sets): Repertoire {
  const repertoire = new Map<string, Character[]>();
  for (const [byte, text] of CONTROLS) repertoire.set(text, [{ text, set: ANSEL, code: byte, combining: false }]);
  repertoire.set(' ', [{ text: ' ', set: ASCII, code: 0x20, combining: false }]);
  for (const name of PREFERENCE) {
    for (const character of sets.get(name)?.values() ?? []) {
      // One ideographic space ends in a space byte, which not every reader takes.
      if ((character.code & 0xff) === 0x20) continue;
      repertoire.set(character.text, [...(repertoire.get(character.text) ?? []), character]);
    }
  }
  return repertoire;
}

function reference(character: string): string {
  return `&#x${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')};`;
}

/** A letter and its marks in the Unicode form that MARC-8 can spell, if there is one: é comes apart, and ơ stays whole. */
function spell(repertoire: Repertoire, cluster: string): string[] {
  const known = (parts: string[]): boolean => parts.every((part) => repertoire.has(part));
  const given = [...cluster];
  if (known(given)) return given;
  const [first = '', ...rest] = cluster.normalize('NFD');
  // A compatibility character would come back as a different one.
  if (rest.length === 0) return given;
  let base = first;
  const marks = rest.filter((mark) => {
    const joined = (base + mark).normalize('NFC');
    if (!repertoire.has(joined)) return true;
    base = joined;
    return false;
  });
  return [[base, ...marks], [...cluster.normalize('NFC')]].find(known) ?? given;
}

/** The bytes, as a string. The upper half is always ANSEL, and the lower returns to ASCII before every control and at the end. */
export function encode(repertoire: Repertoire, source: string): string {
  const escaped = source.replace(REFERENCE_START, reference);
  if (!/[^\0-~]/.test(escaped)) return escaped;
  let bytes = '';
  let lower = ASCII;
  const put = (set: string, text: string): void => {
    bytes += escapeBetween(lower, set) + text;
    lower = set;
  };
  const putCharacter = ({ set, code }: Character): void => {
    if (set === ANSEL) put(lower === EAST_ASIAN ? ASCII : lower, String.fromCharCode(code | 0x80));
    else if (set === EAST_ASIAN) put(set, String.fromCharCode(code >> 16, (code >> 8) & 0xff, code & 0xff));
    else put(set, String.fromCharCode(code));
  };
  for (const cluster of inHalves(escaped).match(CLUSTER) ?? []) {
    if (cluster < ' ' || (cluster.length === 1 && cluster <= '~')) {
      put(ASCII, cluster);
      continue;
    }
    const parts = spell(repertoire, cluster);
    const base = repertoire.get(parts[0] ?? '')?.[0];
    let done = 0;
    if (base && !base.combining) {
      put(base.set === ANSEL ? ASCII : base.set, '');
      for (done = 1; done < parts.length; done++) {
        const codes = repertoire.get(parts[done] ?? '');
        const mark = codes?.find(({ set }) => set === base.set) ?? codes?.[0];
        if (!mark?.combining) break;
        putCharacter(mark);
      }
      putCharacter(base);
    }
    // A mark with no letter to precede would land on the next one, so it too is written by number.
    for (const part of parts.slice(done)) {
      const character = repertoire.get(part)?.[0];
      if (character && !character.combining) putCharacter(character);
      else put(ASCII, reference(part));
    }
  }
  put(ASCII, '');
  // Bytes that happen to spell UTF-8 (©♭ is é) would be read back as that; an idle escape parts them.
  return bytes.replace(UTF8_CHARACTER, (found) => `${found.slice(0, -1)}\x1b(B${found.slice(-1)}`);
}
