import { PAPERS, type Page, type Paper } from '../page';
import { blockOf, bottomOf, column, stacked, type Block, type Piece } from '../proofs/block';
import { across, flushRight, MARGIN, QUIET, words } from '../proofs/ink';
import { DELIMITER_ROWS, letterRows, mnemonicRows, patternRows, type CribRow } from './cribText';
import { whole } from './formParts';

const TYPE = { size: 7.5, leading: 10.2 };
const GUTTER = 10;

function heading(text: string, gloss: string, width: number): Block {
  const glossed = flushRight(words(gloss, width, 16, 7, 'italic', QUIET));
  return whole(22, [words(text, 0, 16, 9.5, 'bold'), glossed, across(0, width, 19.5, 0, 0.6)]);
}

/** Rows whose cells lie between successive `edges`. */
function table(rows: readonly CribRow[], edges: readonly number[]): Piece[] {
  const pieces: Piece[] = [];
  for (const row of rows) {
    const top = bottomOf(pieces);
    for (const [index, runs] of row.entries()) {
      const x = edges[index] ?? 0;
      pieces.push(...column(runs, { ...TYPE, x, width: (edges[index + 1] ?? x) - x, top }));
    }
  }
  return pieces;
}

function mnemonicTable(width: number): Block {
  const rows = mnemonicRows();
  const half = Math.ceil(rows.length / 2);
  const edges = (x: number): number[] => [0, 24, 46, 64, (width - GUTTER) / 2].map((edge) => x + edge);
  return blockOf([...table(rows.slice(0, half), edges(0)), ...table(rows.slice(half), edges((width + GUTTER) / 2))]);
}

/** One page of every mnemonic and delimiter, made from the tables that read a sheet. */
export function* cribPages({ paper }: { readonly paper: Paper }): Generator<Page> {
  const page = PAPERS[paper];
  const width = page.width - 2 * MARGIN;
  const blocks = [
    whole(14, [
      words('Mnemonics and delimiters', 0, 11, 15, 'bold'),
      flushRight(words('MARC Worksheet', width, 11, 9, 'italic')),
    ]),
    heading('Tags', 'Mnemonic, short form (_ is a form letter), MARC II tag, meaning', width),
    mnemonicTable(width),
    heading('Letters to add', 'A form or kind of entry that you leave out is inferred', width),
    blockOf(table(letterRows(), [0, 110, 360, width])),
    heading('Delimiters', 'Spaces around a delimiter are dropped', width),
    blockOf(table(DELIMITER_ROWS, [0, 26, width])),
    heading('Patterns', 'Series, subjects and added entries divide names as main entries do', width),
    blockOf(table(patternRows(), [0, 26, 235, width])),
  ];
  yield { width: page.width, height: page.height, marks: stacked(blocks, MARGIN, MARGIN), label: 'Crib' };
}
