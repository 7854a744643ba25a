import type { Clues, Guess } from '../guess';
import { readAddedEntry, readSubject } from '../headings/entries';
import { readSeries, readSeriesTracing } from '../headings/series';
import type { Tracing } from './cutTracings';
import { keyed, sure, unplaced } from './keying';

const TITLE = /^(?:T[il1]t[liI1][ec]|t)[.,]?$/;
const OTHER_TITLE = /^T[il1]t[liI1][ec] ?[:;] ?(?=\S)/;
const SERIES = /^\(?Ser(?:[il1]es)?\.?\)?\.?$/;
const OTHER_SERIES = /^\(Series[:.,] ?(.+?)\)?\.?$|^Series ?: ?(.+)$/;

export function tracesTitle(tracings: readonly Tracing[]): boolean {
  return tracings.some(({ text }) => TITLE.test(text));
}

/** The series statements, each tagged by how the tracings take it up. They are traced in their order on the card. */
export function readStatements(statements: readonly string[], tracings: readonly Tracing[], clues: Clues): Guess[] {
  const traced = tracings.filter(({ text }) => SERIES.test(text) || OTHER_SERIES.test(text));
  return statements.map((statement, index) => {
    const tracing = traced[index];
    const guess = readSeries(statement, !tracing ? 'no' : SERIES.test(tracing.text) ? 'same' : 'differently', clues);
    if (!tracing || guess.doubt || traced.length >= statements.length) return guess;
    const doubt = 'The card has more series than it traces, and does not say which.';
    return { ...guess, doubt, others: [readSeries(statement, 'no', clues).lines] };
  });
}

export function readTracing({ isSubject, text }: Tracing, hasSeries: boolean, clues: Clues): Guess[] {
  if (TITLE.test(text)) return [];
  if (SERIES.test(text))
    return hasSeries ? [] : [unplaced(text, 'A series is traced, but no series statement was found.')];
  if (OTHER_TITLE.test(text)) return [sure(keyed('AED', text.replace(OTHER_TITLE, '')))];
  const [, inParentheses, bare] = OTHER_SERIES.exec(text) ?? [];
  const series = inParentheses ?? bare;
  if (series) return [readSeriesTracing(series, clues)];
  return [isSubject ? readSubject(text, clues) : readAddedEntry(text, clues)];
}
