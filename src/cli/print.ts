import { readFileSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { layOut, type PrintOptions } from '../print/documents';
import type { Page } from '../print/page';
import { missingLines, missingOnPages, type Missing } from '../print/pdf/missing';
import { writePdf } from '../print/pdf/writePdf';
import type { PrintSheet } from '../print/printSheet';
import { loadFonts } from '../print/type/fontFiles';
import { isError } from '../record/problem';
import { compile } from '../worksheet/compile';
import { toWorksheet } from '../worksheet/toWorksheet';
import { readInput } from './input';
import { asFailure, Failure, leaveOut, problemLine, tell, tellOmission } from './messages';
import { writeOutput } from './output';
import { printOptions, type PrintFlags } from './printFlags';

const TITLES = {
  proofs: 'Proofs',
  cards: 'Cards',
  labels: 'Spine labels',
  worksheets: 'Blank worksheets',
  crib: 'Crib',
};

/** The build puts the fonts beside this file. */
function readFont(file: string): Uint8Array {
  try {
    return readFileSync(new URL(basename(file), import.meta.url));
  } catch (error) {
    throw asFailure(error, `Cannot read the font ${basename(file)}, which is installed with the command`);
  }
}

async function readSheets(file: string, { what, from }: PrintFlags, batchName: string): Promise<PrintSheet[]> {
  const sheets: PrintSheet[] = [];
  for await (const item of readInput(file)) {
    const { sheet, record, number } = item;
    for (const notice of item.notices) tell(problemLine(item, notice));
    const worksheet = sheet ? { ...sheet, rules: from ?? sheet.rules } : record && toWorksheet(record, from);
    if (!worksheet) {
      leaveOut(item);
      continue;
    }
    const compiled = compile(worksheet, { localNumber: number });
    // A proof shows its own errors.
    if (sheet && what !== 'proofs')
      for (const error of compiled.problems.filter(isError)) tell(problemLine(item, error));
    sheets.push({ worksheet, compiled, number, batchName });
  }
  return sheets;
}

/** A page of cards or labels holds several sheets, so each is laid out alone to tell which lacks what. */
function missingBySheet(sheets: readonly PrintSheet[], options: PrintOptions): Missing {
  return missingOnPages(
    sheets.flatMap((sheet) =>
      [...layOut([sheet], options)].map((page) => ({ ...page, label: `Sheet ${sheet.number}` })),
    ),
  );
}

export async function print(file: string | undefined, flags: PrintFlags): Promise<void> {
  const options = printOptions(flags);
  const { what, output = '-' } = flags;
  const isBlank = what === 'worksheets' || what === 'crib';
  if (file === undefined && !isBlank) throw new Failure(`Name the file to print ${what} from.`);
  if (output === '-' && process.stdout.isTTY) throw new Failure('A PDF cannot be shown here. Name a file with -o.');

  const input = file ?? '-';
  const name = isBlank ? '' : (flags.batch ?? (input === '-' ? '' : parse(input).name));
  const sheets = isBlank ? [] : await readSheets(input, flags, name);
  const rest = layOut(sheets, options.what === 'labels' ? { ...options, onSkip: tellOmission } : options)[
    Symbol.iterator
  ]();
  const first = rest.next();
  if (first.done) return tellOmission(`There are no ${what} to print, so no PDF was written.`);
  function* pages(): Generator<Page> {
    for (let page: IteratorResult<Page> = first; !page.done; page = rest.next()) yield page.value;
  }

  const missing: Missing = new Map();
  const title = [TITLES[what], name].filter(Boolean).join(': ');
  await writeOutput(writePdf(pages(), { fonts: loadFonts(readFont), title, missing }), output, input);
  if (missing.size > 0) missingLines(what === 'proofs' ? missing : missingBySheet(sheets, options)).forEach(tell);
}
