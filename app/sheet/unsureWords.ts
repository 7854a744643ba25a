import type { LineProblem } from '../../components/cellProps';
import type { Line } from '../../src/worksheet/worksheet';

/** Where a word stands whole in a text. */
export function placesOf(word: string, text: string): number[] {
  const pattern = new RegExp(`(?<![\\p{L}\\d])${word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?![\\p{L}\\d])`, 'gu');
  return [...text.matchAll(pattern)].map(({ index }) => index);
}

/** The words of a line that may have been misread from its scan, to be underlined. */
export function unsureWords({ id, tag, data, doubt }: Line): LineProblem[] {
  return (doubt?.words ?? []).flatMap((word) =>
    placesOf(word, data).map((from) => ({
      rule: 'unsure-word',
      severity: 'note',
      message: 'May be misread',
      tag,
      place: { line: id, cell: 'data', from, to: from + word.length },
    })),
  );
}
