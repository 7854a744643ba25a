import { InvalidArgumentError, Option, type Command } from 'commander';
import { CARD_KINDS, type CardKind } from '../print/cards/cardPages';
import type { PrintOptions } from '../print/documents';
import { LABEL_STOCKS, type LabelStock } from '../print/labels/stocks';
import type { Paper } from '../print/page';
import { RULES, type Rules } from '../record/format';
import { Failure } from './messages';

type What = PrintOptions['what'];

export interface PrintFlags {
  readonly what: What;
  readonly paper?: Paper | 'card';
  readonly compact?: boolean;
  readonly batch?: string;
  readonly kinds?: CardKind[];
  readonly stock?: LabelStock;
  readonly start?: number;
  readonly form?: 'blocked' | 'card';
  readonly copies?: number;
  readonly from?: Rules;
  readonly output?: string;
}

/** The flags that only one document takes. */
const OWN_FLAGS: Record<What, (keyof PrintFlags)[]> = {
  proofs: ['compact', 'batch'],
  cards: ['kinds'],
  labels: ['stock', 'start'],
  worksheets: ['form', 'copies'],
  crib: [],
};

function parseCount(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a number from 1 to 999.');
  return Number(text);
}

function parseKinds(text: string): CardKind[] {
  return text.split(',').map((word) => {
    const kind = CARD_KINDS.find((each) => each === word.trim());
    if (!kind) throw new InvalidArgumentError(`The kinds are ${CARD_KINDS.join(', ')}.`);
    return kind;
  });
}

function labelOptions({ paper, stock = paper === 'a4' ? 'L7160' : '5160', start = 1 }: PrintFlags): PrintOptions {
  const sheet = LABEL_STOCKS[stock];
  const last = sheet.columns * sheet.rows;
  if (paper && paper !== sheet.paper) throw new Failure(`--stock ${stock} goes with --paper ${sheet.paper}.`);
  if (start > last) throw new Failure(`--start ${start} is past the last of the ${last} labels of stock ${stock}.`);
  return { what: 'labels', stock, start };
}

/** The document that the flags ask for. A flag that would have no effect is refused. */
export function printOptions(flags: PrintFlags): PrintOptions {
  const { what, paper = 'letter', compact = false, kinds = CARD_KINDS, form = 'blocked', copies = 1 } = flags;
  for (const [owner, names] of Object.entries(OWN_FLAGS)) {
    const stray = owner !== what && names.find((name) => flags[name] !== undefined);
    if (stray) throw new Failure(`--${stray} goes with --what ${owner}.`);
  }
  if (what === 'cards') return { what, paper, kinds };
  if (paper === 'card') throw new Failure('--paper card goes with --what cards.');
  if (what === 'proofs') return { what, paper, compact };
  if (what === 'worksheets') return { what, paper, form, copies };
  return what === 'crib' ? { what, paper } : labelOptions(flags);
}

export function addPrintFlags(command: Command): Command {
  const oneOf = (flag: string, meaning: string, choices: readonly string[]): Option =>
    new Option(flag, meaning).choices(choices);
  return command
    .addOption(oneOf('--what <document>', 'what to print', Object.keys(OWN_FLAGS)).default('proofs'))
    .addOption(
      oneOf('--paper <size>', 'letter unless given; card is one 75 × 125 mm card a page', ['letter', 'a4', 'card']),
    )
    .option('--compact', 'proofs: run the sheets on, several to a page')
    .option('--batch <name>', 'proofs: the name at the head of each page; without it the file’s')
    .option('--kinds <list>', `cards: only these of ${CARD_KINDS.join(',')}`, parseKinds)
    .addOption(oneOf('--stock <number>', 'labels: the Avery number of the sheet', Object.keys(LABEL_STOCKS)))
    .option('--start <number>', 'labels: the first free label, counted along the rows', parseCount)
    .addOption(oneOf('--form <form>', 'worksheets: blocked unless given', ['blocked', 'card']))
    .option('--copies <number>', 'worksheets: how many', parseCount)
    .addOption(oneOf('--from <format>', 'the format of the input; without it the content tells', RULES))
    .option('-o, --output <file>', 'write the PDF to this file instead of standard output');
}
