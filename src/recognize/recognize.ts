import { newLine, type Boxes, type Line, type Worksheet } from '../worksheet/worksheet';
import type { Clues, Guess, KnownHeadings } from './guess';
import { readBoxes } from './layout/boxes';
import { readCollation } from './layout/collation';
import { joinContinuations } from './layout/continuation';
import { cutTracings } from './layout/cutTracings';
import { divide } from './layout/divide';
import { fitted } from './layout/fit';
import { flow } from './layout/flow';
import { readFoot, takeFoot } from './layout/foot';
import { divideHead, readHead } from './layout/head';
import { oneLine } from './layout/keying';
import { rankLanguages, readLanguage } from './layout/language';
import { readMargin, takeMargin } from './layout/margin';
import { readNotes, withRomanizedTitle } from './layout/notes';
import { rowsOf } from './layout/rows';
import { readStatements, readTracing, tracesTitle } from './layout/tracings';

export { splitCards } from './layout/splitCards';

interface Options {
  readonly known?: KnownHeadings;
}

/** Older cards may space a colon too, so that counts only where the collation has nothing to say. */
function isIsbd(body: string, collation: string): boolean {
  if (/\s\/\s|\.\s(?:--|[—–])\s/.test(body) || /\s[:;]\s/.test(collation)) return true;
  return !/\d\scm/.test(collation) && /,\s\S*\d{4}/.test(/\s:\s(.*)/.exec(body)?.[1] ?? '');
}

/** Reads the untagged text of one card. The guesses are in the order of a worksheet. */
export function recognize(card: string, { known }: Options = {}): { guesses: Guess[]; boxes: Boxes } {
  const margin = takeMargin(joinContinuations(rowsOf(card)));
  const foot = takeFoot(margin.rows);
  const text = flow(foot.rows);
  const parts = divide(text);
  const tracings = cutTracings(parts.tracings);
  const titleTraced = tracesTitle(tracings);
  const head = divideHead(parts.head, titleTraced);
  const languages = rankLanguages(head.body);
  const isbd = isIsbd(head.body, parts.collation);
  const clues: Clues = {
    isbd,
    mainEntry: head.heading || undefined,
    language: languages[0]?.code,
    text: oneLine(text),
    known,
  };
  const notes = readNotes(parts.notes).map((note) => withRomanizedTitle(note, head.body));
  const numbers = readFoot(foot.cells);
  const isCardNumber = ({ lines }: Guess): boolean => lines[0]?.tag === 'CRD';
  const noteTexts = notes.flatMap(({ lines }) => lines.filter(({ tag }) => tag === 'GEN').map(({ data }) => data));
  const guesses = [
    ...numbers.filter(isCardNumber),
    ...readHead(head, clues, titleTraced),
    ...(parts.collation ? [readCollation(parts.collation)] : []),
    ...readStatements(parts.series, tracings, clues),
    ...notes,
    ...tracings.flatMap((tracing) => readTracing(tracing, parts.series.length > 0, clues)),
    ...numbers.filter((guess) => !isCardNumber(guess)),
    ...readMargin(
      margin.parts,
      foot.cells.some(({ kind }) => kind === 'call'),
    ),
    ...(head.body ? [readLanguage(languages, head.body, head.uniformTitle, noteTexts)] : []),
  ].map(fitted);
  return { guesses, boxes: readBoxes(guesses.flatMap(({ lines }) => lines)) };
}

function linesOf({ lines, doubt, others = [] }: Guess): Line[] {
  return lines.map(({ tag, data }, index) =>
    doubt && index === 0
      ? { ...newLine(tag, data), doubt: { why: doubt, others, span: lines.length } }
      : newLine(tag, data),
  );
}

/** A card's text as a mnemonic MARC II sheet, with each doubt on the first line that it is about. */
export function recognizedSheet(card: string, options: Options = {}): Worksheet {
  const { guesses, boxes } = recognize(card, options);
  return { rules: 'marc2', lines: guesses.flatMap(linesOf), boxes };
}
