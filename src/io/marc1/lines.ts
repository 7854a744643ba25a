import { findAuthorStatement } from '../../recognize/body/authorStatement';
import { readTitle } from '../../recognize/body/title';
import { readWords, textOf } from '../../recognize/body/words';
import type { Clues, Guess } from '../../recognize/guess';
import { readSubject } from '../../recognize/headings/entries';
import { readSeries } from '../../recognize/headings/series';
import { lcCallNumber } from '../../recognize/layout/callNumber';
import { readCollation } from '../../recognize/layout/collation';
import { keyed, keyedNote, sure } from '../../recognize/layout/keying';
import { noteTag } from '../../recognize/layout/noteKinds';
import { escapeText } from '../../worksheet/line/keyedText';
import { asPrinted, headingLine, seriesLine } from './headings';
import type { Marc1Tag } from './layout';
import type { Marc1Field, Marc1Record } from './record';

type Keying = (field: Marc1Field, record: Marc1Record, clues: Clues) => Guess;

/** A title tracing that only points at the title statement. */
const SAME_TITLE = 'T';

function dividedTitle(data: string, clues: Clues): Guess {
  const [short = '', ...more] = data.split('#');
  if (more.length === 0) return readTitle(readWords(data), clues);
  const words = readWords(`${short} ${more.join(' ')}`);
  const rest = readWords(short).length;
  const author = Math.max(rest, findAuthorStatement(words, clues.mainEntry).at);
  return sure(keyed('TIL', short, textOf(words.slice(rest, author)), textOf(words.slice(author))));
}

const title: Keying = ({ data }, { fields }, clues) => {
  const traced = fields.some((field) => field.tag === '74' && field.data === SAME_TITLE);
  const tagged = (lines: Guess['lines']): Guess['lines'] =>
    lines.map((line) => ({ ...line, tag: traced ? 'TILX' : 'TIL' }));
  const guess = dividedTitle(data, clues);
  return { ...guess, lines: tagged(guess.lines), others: guess.others?.map(tagged) };
};

/** Three delimiters close place, publisher and date; with two there is no publisher. A price may follow. */
const imprint: Keying = ({ data }) => {
  const parts = data.split('#');
  if (parts.length < 3) {
    return { lines: [keyed('IMP', ...parts)], doubt: 'The tape does not divide this imprint in full.' };
  }
  const price = parts.pop()?.trim();
  if (parts.length === 2) parts.splice(1, 0, '');
  return sure(keyed('IMP', ...parts), ...(price ? [keyedNote('PRI', price)] : []));
};

/** Tag 51 is for a series traced differently or not at all, and only the tracings tell which. */
const otherSeries: Keying = (field, { fields }, clues) => {
  const notes = fields.filter(({ tag }) => tag === '51');
  const tracings = fields.filter(({ tag, kind, data }) => tag === '75' && (kind + data).length > 1).length;
  const traced = notes.indexOf(field) < tracings;
  const guess = readSeries(field.data, traced ? 'differently' : 'no', clues);
  if (tracings === 0 || tracings >= notes.length) return guess;
  const other = readSeries(field.data, traced ? 'no' : 'differently', clues);
  return { ...guess, doubt: 'The tape does not say which series is the one traced.', others: [other.lines] };
};

const seriesTracing: Keying = ({ kind, data }, _record, clues) => {
  // The Report puts the letter A or T in the data, but writes it as part of the tag.
  const series = kind ? data : data.replace(/^[AT]/, '');
  return series ? seriesLine(series, 'seriesTracing', clues) : sure();
};

const callNumber: Keying = ({ data }) => {
  const notHeld = /^(.*\S) +NLC$/.exec(data)?.[1];
  return sure(notHeld ? keyed('CALX', notHeld) : lcCallNumber(data));
};

/** MARC I's variable fields, by tag. */
export const KEYINGS: Readonly<Record<string, Keying>> = {
  10: ({ data }, { fixed }) => sure(headingLine(data, fixed('mainEntry'), 'main')),
  15: ({ data }) => sure(keyed('UTI', data)),
  20: title,
  25: ({ data }) => sure(keyed('EDN', ...data.split(/(?<!#.*)#/))),
  30: imprint,
  40: ({ data }) => readCollation(data),
  50: ({ data }, _record, clues) => seriesLine(data, 'series', clues),
  51: otherSeries,
  60: ({ data }) => sure(keyedNote(noteTag(data), data)),
  70: ({ data }, _record, clues) => readSubject(asPrinted(data), clues),
  71: ({ data }) => sure(headingLine(data, 'A', 'added')),
  72: ({ data, kind }) => sure(headingLine(data, /[B-E]/.test(kind) ? kind : 'E', 'added')),
  73: ({ data }) => sure(headingLine(data, 'F', 'added')),
  74: ({ data }) => (data === SAME_TITLE ? sure() : sure(keyed('AED', data))),
  75: seriesTracing,
  80: ({ data }) => sure({ tag: 'COP', data: `‡c ${escapeText(data)}` }),
  83: ({ data }) => sure(keyed('NBN', data)),
  90: callNumber,
  92: ({ data }) => sure(keyed('DDC', data.replace(/^(.*\S) +\(j\)$/, 'j$1'))),
  // The card number's suffix goes on its line.
  94: () => sure(),
} satisfies Record<Marc1Tag, Keying>;
