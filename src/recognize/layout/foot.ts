import { parseCardNumber } from '../../rules/numbers/cardNumber';
import type { Guess } from '../guess';
import { lcCallNumber } from './callNumber';
import { keyed, keyedNote, sure, unplaced } from './keying';
import type { Row } from './rows';

type Kind = 'card' | 'dewey' | 'call' | 'printer' | 'other';

export interface Cell {
  readonly kind: Kind;
  readonly text: string;
}

const CARD = String.raw`(?:(?:[A-Z]{1,3}|Agr|Map|Med|War|Mic|(?!s )[a-z]{1,3}) ?)?(?:(?:20\d\d|\d\d?) ?[-–—]{1,2} ?\d{1,6}|\d{8,10})(?: ?\/\S+| rev\S*|[*†‡]+)*`;
const DEWEY = String.raw`(?:[[(]?[jC]?\d{3}(?:[.'’′/]+\d+)*(?:(?<=\.\d+) \d{1,3}(?![\d.'-]))*['’]?[\])]?(?: ?s(?: [[(]?\d{3}[\d.'/]*[\])]?)?| ?\[?B\]?)?|\[(?:Fic|E|B)\]|Fic)`;
const CALL_PART = String.raw`(?:\.?[A-Z]{1,2}[\d.]+[A-Za-z\d.]*|\d{4}[a-z]{0,3}|[A-Z][a-z]{1,3}\d?|(?:vol|v|no|pt|nr|t|Bd|Heft|Suppl)\. ?[\d,-]*|issue|Heft|\d{1,2}(?:st|n?d|r?d|th)?,?|etc\.)`;
const CALL = String.raw`\[?[A-HJ-NP-VZ][A-Z]{0,2} ?\d{1,4}(?:\.\d+)?(?: ?\.? ?[A-Z]\d+[a-z]*)*(?: ${CALL_PART}){0,6}\]?`;
const SHELF = String.raw`(?:MLC[A-Z]* \d+\/\d+(?: \(\w\))?|Micro(?:film|fiche) [\d/]+(?: \(?\w{1,3}\)?)?|IN PROCESS(?: \(\w+\))?|LAW|CPB Box no\. \d+(?: vol\. \d+)?)`;
const PRINTER = String.raw`(?:Library of Congress|MARC|AACR ?2?|CIP|\[[a-z]?\d{1,2}(?:[a-z]\d*)*\]|Copyright [A-Z]{1,2} ?\d+)`;

/** From right to left, as they stand on a card. */
const PATTERNS: readonly (readonly [Kind, string])[] = [
  ['printer', PRINTER],
  ['card', CARD],
  ['dewey', DEWEY],
  ['call', `(?:${CALL}|${SHELF})`],
];
const WHOLE = PATTERNS.map(([kind, pattern]) => [kind, new RegExp(`^${pattern}$`)] as const);
const LAST = PATTERNS.map(([kind, pattern]) => [kind, new RegExp(`(?<=^| )${pattern}$`)] as const);
const UNFINISHED = /(?:[,:]|(?<![\d\]] )\b(?:pp?\.|pages|no\.|I?SBN))$/;
const GAP = / {3,}/;
/** A foot is never longer, so no more of a line is searched. */
const LONGEST = 160;

function kindOf(text: string): Kind {
  return WHOLE.find(([, pattern]) => text.length < LONGEST && pattern.test(text))?.[0] ?? 'other';
}

/** Takes numbers off the end of a line in which single spaces part them. */
function peel(line: string): { rest: string; cells: Cell[] } {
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
function cellsOf(line: string): Cell[] | undefined {
  if (line.length > LONGEST) return undefined;
  const cells = line.replace(/\^/g, '').split(GAP).flatMap((text): Cell[] => {
    const kind = kindOf(text);
    const peeled = kind === 'other' ? peel(text) : undefined;
    return peeled?.rest === '' ? peeled.cells : [{ kind, text }];
  });
  const isProse = ({ kind, text }: Cell): boolean => kind === 'other' && /^(?:1|I+)\. |\bcm\b/.test(text);
  if (cells.some(isProse) || cells.every(({ kind }) => kind === 'other')) return undefined;
  // An odd number is known by its place.
  return cells.map(({ kind, text }, index) => ({ text, kind: kind !== 'other' ? kind : /^\W?\d{3}/.test(text) ? 'dewey' : index === 0 ? 'call' : kind }));
}

export function isFootRow(line: string): boolean {
  return cellsOf(line) !== undefined;
}

/** Parts the foot from the rest of the card. */
export function takeFoot(all: readonly Row[]): { rows: Row[]; cells: Cell[] } {
  const rows = [...all];
  const cells: Cell[] = [];
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    const wraps = !last.spaced && !GAP.test(last.text) && UNFINISHED.test(rows.at(-2)?.text ?? '');
    const found = rows.length > 1 && !wraps ? cellsOf(last.text) : undefined;
    if (found) {
      cells.unshift(...found);
      rows.pop();
      continue;
    }
    const { rest: peeled, cells: runOn } = peel(last.text.replace(/ +/g, ' ').replace(/\^+(\d+)\^*$/, '$1'));
    const odd = /(?<=\b(?:Title|Series)\.\)? )(?![IVX]+\. |\()(?=.*\d).{1,40}$/.exec(peeled.slice(-LONGEST))?.[0];
    if (odd && runOn.length > 0) runOn.unshift({ kind: 'call', text: odd });
    const rest = odd && runOn.length > 0 ? peeled.slice(0, -odd.length - 1) : peeled;
    const follows = /(?:[.)\]"?!-]|\bcm)$/.test(rest) && !/(?<!\d )\b(?:p|pp|no|v)\.$/.test(rest);
    if (cells.length === 0 && runOn.length > 0 && follows) return { rows: [...rows.slice(0, -1), { ...last, text: rest }], cells: runOn };
    break;
  }
  return { rows, cells };
}

function readCell({ kind, text }: Cell, isFirst: boolean): Guess {
    if (kind === 'card' && isFirst && parseCardNumber(text)) return sure(keyedNote('CRD', text));
  if (kind !== 'call' && kind !== 'dewey') return unplaced(text, 'This stands at the foot of the card, but is no number that has a line.');
  const lines = [kind === 'call' ? lcCallNumber(text) : keyed('DDC', text)];
  if (kindOf(text) === kind) return { lines };
  return { lines, doubt: 'This stands where a call or class number does, but has an unusual form.', others: [[keyedNote('GEN', text)]] };
}

export function readFoot(cells: readonly Cell[]): Guess[] {
  // Each card of a set repeats the foot.
  const distinct = [...new Map(cells.map((cell) => [cell.text, cell])).values()];
  const marks = distinct.filter(({ kind }) => kind === 'printer').map(({ text }) => text);
  const numbers = distinct.filter(({ kind }) => kind !== 'printer');
  return [
    ...numbers.map((cell) => readCell(cell, numbers.find(({ kind }) => kind === cell.kind) === cell)),
    ...(marks.length ? [unplaced(marks.join(' '), "This is the card printer's mark. Delete the line if you don't keep it.")] : []),
  ];
}
