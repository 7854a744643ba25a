/** In order of precedence. */
const TERMS: readonly (readonly [code: string, term: RegExp])[] = [
  ['a', /\b(?:ill(?:us|s|ustr\w*)?|diagr\w*|photo(?:s|graphs?)?|drawings?|graphs?|figs?)\b/],
  ['b', /\bmaps?\b/],
  ['c', /\bport(?:s|raits?)?\b/],
  ['d', /\bcharts?\b/],
  ['e', /\bplans?\b/],
  ['f', /\b(?:plates?|pl)\b/],
  ['g', /\bmusic\b/],
  ['h', /\bfacsim/],
  ['i', /\bcoats? of arms\b/],
  ['j', /\bgeneal\w*\.? ?tab/],
  ['k', /\bforms?\b/],
];

/** Up to four illustration codes, for the terms found anywhere in a collation. */
export function deriveIllustrations(collation: string): string {
  const text = collation.toLowerCase();
  return TERMS.filter(([, term]) => term.test(text))
    .slice(0, 4)
    .map(([code]) => code)
    .join('');
}
