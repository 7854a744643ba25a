// With the u flag the surrogate range matches only a half that has lost its partner. Perl's reader stops at a noncharacter.
const UNWRITABLE = /[\x00-\x1f\ud800-\udfff\p{Noncharacter_Code_Point}]/u;
/** Much quicker, and clears nearly all text. */
const SUSPECT = /[^ -\ud7ff]/;

/** The first character of a field's text that no MARC file can hold. */
export function findUnwritable(
  text: string,
  tag: string,
  code?: string,
): { readonly from: number; readonly to: number; readonly message: string } | undefined {
  const match = SUSPECT.test(text) && UNWRITABLE.exec(text);
  if (!match) return undefined;
  const point = match[0].codePointAt(0) ?? 0;
  const what = point < 0x20 ? 'a control character' : point < 0xe000 ? 'half of a character' : 'a noncharacter';
  const name = `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
  return {
    from: match.index,
    to: match.index + match[0].length,
    message: `Field ${tag}${code ? ` ‡${code}` : ''} has ${what} (${name}) at character ${match.index + 1}, which a MARC file cannot hold.`,
  };
}
