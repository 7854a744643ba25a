import { collationAt, collationLength } from './collation';
import { opensNote } from './noteKinds';
import { takeSeries } from './series';
import { tracingsAt } from './tracingsAt';

/** With no collation to end it, the title paragraph runs to the first note. */
function notesAt(text: string): number {
  const isNote = ({ index, 0: mark }: RegExpExecArray): boolean =>
    index > text.search(/[\n\v\f]/)
      ? opensNote(text.slice(index + 1)) || (mark === '\n' && /\d{4}\W{0,3}$/.test(text.slice(0, index)))
      : /^(?:Includes|Contents)/.test(text.slice(index + 1));
  return [...text.matchAll(/[\n\v\f]/g)].find(isNote)?.index ?? text.length;
}

/** The paragraphs of a card, without its margin and foot. */
export function divide(
  text: string,
): Record<'head' | 'collation' | 'notes' | 'tracings', string> & { series: string[] } {
  const start = collationAt(text);
  if (start < 0) {
    const end = tracingsAt(text) || text.length;
    const at = notesAt(text.slice(0, end));
    return {
      head: text.slice(0, at).trim(),
      collation: '',
      series: [],
      notes: text.slice(at, end),
      tracings: text.slice(end),
    };
  }
  const end = start + collationLength(text.slice(start));
  const { statements, rest } = takeSeries(text.slice(end));
  const at = tracingsAt(rest);
  return {
    head: text.slice(0, start).trim(),
    collation: text.slice(start, end),
    series: statements,
    notes: rest.slice(0, at),
    tracings: rest.slice(at),
  };
}
