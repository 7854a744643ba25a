// A ligature or double tilde spans two letters. MARC-8 has a half over each; Unicode prefers one mark between them.
// No letter bears more than a few marks, and a bound keeps a long run of them from being searched over and over.
const MARKS = String.raw`\p{M}{0,30}`;
const NEXT_LETTER = String.raw`${MARKS}[^\p{M}\0-\x1f]`;
const SPANNING = [
  ['\u0361', '\ufe20', '\ufe21'],
  ['\u0360', '\ufe22', '\ufe23'],
].map(([whole = '', left = '', right = '']) => ({
  whole,
  left,
  right,
  joined: new RegExp(`${whole}(${NEXT_LETTER})`, 'gu'),
  halved: new RegExp(`${left}(${NEXT_LETTER}${MARKS}?)${right}`, 'gu'),
}));

export function inHalves(text: string): string {
  return SPANNING.reduce((result, { joined, left, right }) => result.replace(joined, `${left}$1${right}`), text);
}

/** A half with no partner stays a half. */
export function joinHalves(text: string): string {
  if (!/[\ufe20\ufe22]/.test(text)) return text;
  return SPANNING.reduce((result, { halved, whole }) => result.replace(halved, `${whole}$1`), text);
}
