import { parseCardNumber } from '../../rules/numbers/cardNumber';
import type { Guess } from '../guess';
import { lcCallNumber } from './callNumber';
import { cellsOf, GAP, kindOf, LONGEST, peel, type Cell } from './footCells';
import { keyed, keyedNote, sure, unplaced } from './keying';
import type { Row } from './rows';

/** A number under such a line ends its sentence. */
const UNFINISHED = /(?:[,:]|(?<![\d\]] )\b(?:pp?\.|pages|no\.|I?SBN))$/;

/** Parts the foot from the rest of the card. */
export function takeFoot(all: readonly Row[]): { rows: Row[]; cells: Cell[] } {
  const rows = [...all];
  const cells: Cell[] = [];
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    const wraps = !last.spaced && !GAP.test(last.text) && UNFINISHED.test(rows.at(-2)?.text ?? '');
    // A stamp or a typist's initials may stand under the numbers.
    const isUnderFoot =
      rows.length > 3 &&
      last.text.length < 40 &&
      rows.slice(-3, -1).some(({ text }) => GAP.test(text) && cellsOf(text)?.some(({ kind }) => kind === 'card'));
    const stray =
      isUnderFoot && !/^(?:1|I+)\. /.test(last.text) ? [{ kind: 'other' as const, text: last.text }] : undefined;
    const found = rows.length > 1 && !wraps ? (cellsOf(last.text) ?? stray) : undefined;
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
    if (cells.length === 0 && runOn.length > 0 && follows)
      return { rows: [...rows.slice(0, -1), { ...last, text: rest }], cells: runOn };
    break;
  }
  return { rows, cells };
}

function readCell({ kind, text }: Cell, isFirst: boolean): Guess {
  if (kind === 'card' && isFirst && parseCardNumber(text)) return sure(keyedNote('CRD', text));
  if (kind !== 'call' && kind !== 'dewey')
    return unplaced(text, 'This stands at the foot of the card, but is no number that has a line.');
  const lines = [kind === 'call' ? lcCallNumber(text) : keyed('DDC', text)];
  if (kindOf(text) === kind || (kind === 'call' && /^[A-Z]{1,3}\d/.test(text))) return { lines };
  return {
    lines,
    doubt: 'This stands where a call or class number does, but has an unusual form.',
    others: [[keyedNote('GEN', text)]],
  };
}

export function readFoot(cells: readonly Cell[]): Guess[] {
  // Each card of a set repeats the foot.
  const distinct = [...new Map(cells.map((cell) => [cell.text, cell])).values()];
  const marks = distinct.filter(({ kind }) => kind === 'printer').map(({ text }) => text);
  const numbers = distinct.filter(({ kind }) => kind !== 'printer');
  return [
    ...numbers.map((cell) => readCell(cell, numbers.find(({ kind }) => kind === cell.kind) === cell)),
    ...(marks.length
      ? [unplaced(marks.join(' '), "This is the card printer's mark. Delete the line if you don't keep it.")]
      : []),
  ];
}
