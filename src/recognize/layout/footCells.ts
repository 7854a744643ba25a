type Kind = 'card' | 'dewey' | 'call' | 'printer' | 'other';

export interface Cell {
  readonly kind: Kind;
  readonly text: string;
}

const CARD = String.raw`(?:(?:[A-Z]{1,3}|Agr|Map|Med|War|Mic|(?!s )[a-z]{1,3}) ?)?(?:(?:20\d\d|\d\d?) ?[-–—]{1,2} ?\d{1,6}|\d{8,10})(?: ?\/\S+| rev\S*|[*†‡]+)*`;
const DEWEY = String.raw`(?:[[(]?[jC]?\d{3}(?:[.'’′/]+\d+)*(?:(?<=\.\d+) \d{1,3}(?![\d.'-]))*['’*]?[\])]?(?: ?s(?: [[(]?\d{3}[\d.'/]*[\])]?)?| ?\[?B\]?)?|\[(?:Fic|E|B)\]|Fic)`;
const CALL_PART = String.raw`(?:\.?[A-Z]{1,2}[\d.]+[A-Za-z\d.]*|\d{4}[a-z]{0,3}|[A-Z][a-z]{1,3}\d?|(?:vol|v|no|pt|nr|t|Bd|Heft|Suppl)\. ?[\d,-]*[A-Z]?|issue|Heft|\d{1,2}(?:st|n?d|r?d|th)?,?|etc\.)`;
const CALL = String.raw`\[?[A-HJ-NP-VZ][A-Z]{0,2} ?\d{1,4}(?:\.\d+)?(?: ?\.? ?[A-Z]\d+[a-z]*)*(?:[A-Z][a-z]{0,3}\d?)?(?: ${CALL_PART}){0,6}\]?`;
const SHELF = String.raw`(?:MLC[A-Z]* \d+\/\d+(?: ?\(\w\))?|Micro(?:film|fiche) [\d/]+(?: \(?\w{1,3}\)?)?|IN PROCESS(?: \(\w+\))?|LAW|CPB Box no\. \d+(?: vol\. \d+)?)`;
const PRINTER = String.raw`(?:Library of Congress|MARC|AACR ?2?|CIP|\[[a-z]?\d{1,2}(?:[a-z]\d*)*\]|Copyright [A-Z]{1,2} ?\d+|[-–— ]*Copy \d\.?|Printed by the Library of Congress)`;

/** From right to left, as they stand on a card. */
const PATTERNS: readonly (readonly [Kind, string])[] = [
  ['printer', PRINTER],
  ['card', CARD],
  ['dewey', DEWEY],
  ['call', `(?:${CALL}|${SHELF})`],
];
const WHOLE = PATTERNS.map(([kind, pattern]) => [kind, new RegExp(`^${pattern}$`)] as const);
const LAST = PATTERNS.map(([kind, pattern]) => [kind, new RegExp(`(?<=^| )${pattern}$`)] as const);
export const GAP = / {3,}/;
/** A foot is never longer, so no more of a line is searched. */
export const LONGEST = 160;

export function kindOf(text: string): Kind {
  return WHOLE.find(([, pattern]) => text.length < LONGEST && pattern.test(text))?.[0] ?? 'other';
}

/** Takes numbers off the end of a line in which single spaces part them. */
export function peel(line: string): { rest: string; cells: Cell[] } {
  let rest = line;
  const cells: Cell[] = [];
  for (const [kind, pattern] of [...LAST.slice(0, 1), ...LAST]) {
    const text = pattern.exec(rest.slice(-LONGEST))?.[0];
    if (!text) continue;
    cells.unshift({ kind, text });
    rest = rest.slice(0, -text.length).trimEnd();
  }
  return { rest, cells };
}

/** The numbers of a line, if it belongs to the foot. */
export function cellsOf(line: string): Cell[] | undefined {
  if (line.length > LONGEST) return undefined;
  const cells = line
    .replace(/\^/g, '')
    .split(GAP)
    .flatMap((text): Cell[] => {
      const kind = kindOf(text);
      const peeled = kind === 'other' ? peel(text) : undefined;
      return peeled?.rest === '' ? peeled.cells : [{ kind, text }];
    });
  const isProse = ({ kind, text }: Cell): boolean => kind === 'other' && /^(?:1|I+)\. |\bcm\b/.test(text);
  if (cells.some(isProse) || cells.every(({ kind }) => kind === 'other')) return undefined;
  // An odd number is known by its place.
  return cells.map(({ kind, text }, index) => ({
    text,
    kind: kind !== 'other' ? kind : /^\W?\d{3}/.test(text) ? 'dewey' : index === 0 && /\d/.test(text) ? 'call' : kind,
  }));
}

export function isFootRow(line: string): boolean {
  return cellsOf(line) !== undefined;
}
