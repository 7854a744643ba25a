import type { Clues, Guess, Keyed } from '../../recognize/guess';
import { unitsOf } from '../../recognize/headings/body';
import { ranked, readAs } from '../../recognize/headings/guessAmong';
import type { Heading, Kind, Role } from '../../recognize/headings/heading';
import { keyHeading, plainText } from '../../recognize/headings/keyHeading';
import { isDatedMeeting } from '../../recognize/headings/meeting';
import { nameWeights } from '../../recognize/headings/nameWeights';
import { readSeries, readSeriesTracing } from '../../recognize/headings/series';
import { isFormSubheading, PRONOUN } from '../../worksheet/headings/headingWords';

/** The letters for a type of heading. B to E are kinds of corporate body. */
const KINDS: Readonly<Record<string, Kind>> = { A: 'person', F: 'title' };
const GOVERNMENT = 'B';

/** The words as a card has them: without delimiters, and with "d." or "fl." before its date again. */
export function asPrinted(data: string): string {
  return data
    .replace(/(?<=\d{4})#(?=[-,.?/)]|$)/g, '')
    .replace(/[\s#$]+/g, ' ')
    .replace(/(?<=, )(\d{4}\??(?:-\d{4})?), ((?:b|d|fl|ca)\.)(?=$|[, ]|--)/, (whole, dates, word, at, all: string) =>
      all.length > Number(at) + whole.length ? `${word} ${dates}` : `${word} ${dates}.`,
    )
    .trim();
}

function around(data: string, delimiter: string): readonly [string, string] {
  const at = data.indexOf(delimiter);
  return at < 0 ? [data, ''] : [data.slice(0, at).trim(), data.slice(at + 1).trim()];
}

function nameOf(data: string, type: string): Heading {
  const text = asPrinted(data);
  const kind = KINDS[type] ?? (type !== GOVERNMENT && isDatedMeeting(text) ? 'meeting' : 'body');
  const heading = readAs(kind, text, false);
  if (kind !== 'body') return heading;
  // The delimiter closes what a card printed in bold: after a full stop, that is the name above its units.
  const [bold, rest] = around(data, '#');
  const units = unitsOf(asPrinted(rest), false).map((unit) => ({
    code: isFormSubheading(unit) ? 'k' : 'b',
    text: unit,
  }));
  const elements = rest && bold.endsWith('.') ? [{ code: 'a', text: bold }, ...units] : heading.elements;
  return { kind, elements, form: type === GOVERNMENT ? 'P' : heading.form };
}

/** A main entry or tracing of a known type. In a two-line heading, `$` opens the title. */
export function headingLine(data: string, type: string, role: Role): Keyed {
  const [name, title] = around(data, '$');
  const heading = nameOf(name, type);
  const titles = title ? [{ code: 't', text: asPrinted(title) }] : [];
  return keyHeading({ ...heading, elements: [...heading.elements, ...titles] }, role);
}

/** A traced series. `$` parts its author from its title, so one without it is all title. */
export function seriesLine(data: string, role: 'series' | 'seriesTracing', clues: Clues): Guess {
  const read = (text: string): Guess =>
    role === 'series' ? readSeries(text, 'same', clues) : readSeriesTracing(text, clues);
  const bare = data.replace(/^\((.*)\)\.?$/, '$1');
  if (PRONOUN.test(bare)) return read(bare.replace(/ *\$ */, ' '));
  const [first, second] = around(bare, '$');
  const { lines, others = [] } = read(second || first);
  const title = [lines, ...others].flat().find(({ tag }) => /^S[EA]T$/.test(tag));
  if (!second) return { lines: title ? [title] : lines };
  const [best] = ranked(nameWeights(asPrinted(first), false)).filter(({ kind }) => kind !== 'title');
  const author = keyHeading(nameOf(first, best?.kind === 'person' ? 'A' : 'E'), role);
  return { lines: [{ tag: author.tag, data: `${author.data} ‡t ${title?.data ?? plainText(second)}` }] };
}
