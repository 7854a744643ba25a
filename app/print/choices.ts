import * as z from 'zod/mini';
import type { CardKind } from '../../src/print/cards/cardPages';
import type { PrintOptions } from '../../src/print/documents';
import { LABEL_STOCKS, type LabelStock } from '../../src/print/labels/stocks';
import { isNarrowed } from '../batches/listing';
import { readSetting, writeSetting } from '../storage/settings';

export const MOST_COPIES = 999;
const COPIES = `Copies must be a whole number from 1 to ${MOST_COPIES}.`;
/** The countries whose offices use Letter paper. */
const LETTER = /^(US|CA|MX|PR|PH|CL|CO|VE|CR|GT|NI|PA|SV|BZ|DO)$/;

export const CARD_NAMES: Readonly<Record<CardKind, string>> = {
  main: 'Main',
  shelflist: 'Shelflist',
  subject: 'Subjects',
  name: 'Added entries',
  title: 'Titles',
  series: 'Series',
};

const KINDS = Object.keys(CARD_NAMES) as CardKind[];

export const printSchema = z.object({
  what: z.enum(['proofs', 'cards', 'labels', 'worksheets', 'crib']),
  scope: z.enum(['batch', 'listed', 'sheet']),
  only: z.enum(['all', 'unproofed', 'changed', 'new', 'proofed']),
  paper: z.enum(['letter', 'a4']),
  cardPaper: z.enum(['letter', 'a4', 'card']),
  compact: z.boolean(),
  markChanges: z.boolean(),
  kinds: z.array(z.enum(KINDS)),
  stock: z.enum(Object.keys(LABEL_STOCKS) as LabelStock[]),
  /** The first free label, from 1, as its radio button gives it. */
  start: z.string(),
  form: z.enum(['blocked', 'card']),
  copies: z.int(COPIES).check(z.gte(1, COPIES), z.lte(MOST_COPIES, COPIES)),
});

export type PrintChoices = z.infer<typeof printSchema>;

const keptSchema = z.pick(printSchema, { paper: true, cardPaper: true, compact: true, stock: true, form: true });

export const DOCUMENTS: Readonly<Record<PrintChoices['what'], { name: string; hint: string }>> = {
  proofs: { name: 'Proofs', hint: 'to read against the cards' },
  cards: { name: 'Card sets', hint: '75 × 125 mm, to file' },
  labels: { name: 'Spine labels', hint: 'call numbers' },
  worksheets: { name: 'Blank worksheets', hint: 'to fill in by hand' },
  crib: { name: 'Crib', hint: 'tags and delimiters on one page' },
};

export function takesSheets({ what }: Pick<PrintChoices, 'what'>): boolean {
  return what !== 'worksheets' && what !== 'crib';
}

function remembered(): Partial<PrintChoices> | undefined {
  try {
    return keptSchema.parse(JSON.parse(readSetting('print') ?? ''));
  } catch {
    return undefined;
  }
}

export function remember(choices: PrintChoices): void {
  writeSetting('print', JSON.stringify(keptSchema.parse(choices)));
}

export function firstChoices(): PrintChoices {
  const region = /-([A-Z]{2})\b/.exec(navigator.language)?.[1] ?? (navigator.language === 'en' ? 'US' : '');
  const paper = LETTER.test(region) ? 'letter' : 'a4';
  return {
    what: 'proofs',
    scope: isNarrowed() ? 'listed' : 'batch',
    only: 'all',
    paper,
    cardPaper: paper,
    compact: false,
    markChanges: true,
    kinds: KINDS,
    stock: paper === 'letter' ? '5160' : 'L7160',
    start: '1',
    form: 'blocked',
    copies: 1,
    ...remembered(),
  };
}

export function optionsOf(choices: PrintChoices): PrintOptions {
  const { what, cardPaper, kinds, stock, start } = choices;
  if (what === 'cards') return { what, kinds, paper: cardPaper };
  if (what === 'labels') {
    const { rows, columns } = LABEL_STOCKS[stock];
    // The stock changes a moment before its start is put back to 1.
    return { what, stock, start: Math.min(Number(start), rows * columns) };
  }
  return { ...choices, what };
}
