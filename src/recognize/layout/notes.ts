import type { Guess, Keyed } from '../guess';
import { CLOSED, LINE_END } from './flow';
import { keyed, keyedNote, oneLine, sure } from './keying';
import { BOOK_NUMBER, hintsAtReferences, noteTag, opensNote, SUMMARY } from './noteKinds';
import { PRICE } from './price';

const ONLY_PRICE = new RegExp(`^${PRICE}$`, 'u');
/** A national bibliography's number, which follows the price: `25/- (B 67-1234)`. */
const LISTED = new RegExp(
  String.raw`^(?:(${PRICE}) )?\(?([A-Z][A-Za-z]{0,3} ?\d\d-(?:[\dA-Z/-]+|[A-Z][a-z]{2}))\)?$`,
  'u',
);
const LAST_PRICE = new RegExp(String.raw`(?: ?:)? (?=${PRICE}(?: \(.*\))?$)`, 'u');

function bookNumbers(note: string): Keyed[] {
  return note.split(/(?:\.? ?(?:--|—))? (?=I?SBN\b)/).flatMap((each) => {
    const [number = '', ...price] = each.replace(BOOK_NUMBER, '').split(LAST_PRICE);
    return [keyed('SBN', number.replace(/\.$/, '')), ...(price.length ? [keyedNote('PRI', price.join(' '))] : [])];
  });
}

function readNote(words: string): Guess {
  const note = oneLine(words);
  if (BOOK_NUMBER.test(note)) return sure(...bookNumbers(note));
  const [, price = '', listed] = LISTED.exec(note) ?? [];
  if (listed) return sure(...(price ? [keyedNote('PRI', price)] : []), keyed('NBN', listed));
  if (ONLY_PRICE.test(note)) return sure(keyedNote('PRI', note));
  const tag = noteTag(note);
  const lines = [keyedNote(tag, note.replace(SUMMARY, '') || note)];
  if (tag !== 'GEN' || !hintsAtReferences(note) || !/\b(?:p|pp|pages|leaves)\b/.test(note)) return { lines };
  return { lines, doubt: 'This may be a bibliography note.', others: [[keyedNote('BIB', note)]] };
}

/** A note's kind shows in this many characters at its start, and whether it is finished in as many at its end. */
const TELLING = 300;

/** What has been read of a note. */
interface Begun {
  readonly pieces: string[];
  /** False when it more likely goes on from the note above. */
  readonly starts: boolean;
  /** Its words, less the middle of a long note. */
  ends: string;
  isQuoting: boolean;
}

function extend(note: Begun, piece: string): Begun {
  const text = note.ends + piece;
  note.pieces.push(piece);
  note.ends = text.length > 2 * TELLING ? text.slice(0, TELLING) + text.slice(-TELLING) : text;
  note.isQuoting = note.isQuoting !== (piece.split('"').length % 2 === 0);
  return note;
}

function begin(piece: string, starts = true): Begun {
  return extend({ pieces: [], starts, ends: '', isQuoting: false }, piece.trim());
}

/** Whether a new note starts at a break that the layout leaves open. */
function startsNote(
  { ends: above, isQuoting }: Begun,
  mark: string,
  below: string,
): 'yes' | 'likely' | 'unlikely' | 'no' {
  const tag = noteTag(oneLine(above));
  if (/^(?:Contents|Partial contents|Summary)[.:]|^I?SBN\b/.test(below)) return 'yes';
  if (!/^[\p{Lu}"“[]/u.test(below) || /(?:--|[,;:/]|\bPh\.)$/.test(above) || /^\[[\divxl]+\]/.test(below)) return 'no';
  if (/^Bibliography/.test(above) && /^(?:Biblio|Disco|Filmo)graphy: /.test(below)) return 'unlikely';
  if (/^(?:Includes (?:bib|ind)|Bibliogra\S+: p)/.test(below)) return 'yes';
  if (tag === 'CON' || tag === 'ANN')
    return /[^.]\.$/.test(above) && opensNote(below) && !/--|—/.test(below) ? 'likely' : 'no';
  if (opensNote(below) && !isQuoting && (CLOSED.test(above) || /^Includes/.test(below))) return 'yes';
  if (!CLOSED.test(above) || isQuoting || /(?:^|[\s.])(?:\p{Lu}|Mrs?|Dr|St|v|no)\.$/u.test(above)) return 'no';
  const isWhole = tag === 'BIB' || /^Includes|^Cover title\.$|"\.?$/.test(above) || below.startsWith('"');
  return isWhole
    ? 'yes'
    : mark === LINE_END && !/^(?:At head|Originally published:|On cover)/.test(above)
      ? 'likely'
      : 'unlikely';
}

function readParagraph(paragraph: string): Guess[] {
  const [first = '', ...pieces] = paragraph.split(/(?=[\v\f])/);
  const guesses: Guess[] = [];
  // Sentences whose division is unsure, and which way each was settled.
  let open = [begin(first)];
  const close = (): void => {
    const read = (flip: boolean): Guess[] =>
      open
        .map((note) => (note.starts === flip ? ' ' : '\n') + note.pieces.join(''))
        .join('')
        .split('\n')
        .filter((note) => note.trim())
        .map(readNote);
    const best = read(false);
    const linesOf = (notes: Guess[]): Keyed[] => notes.flatMap(({ lines }) => lines);
    if (open.length === 1) guesses.push(...best);
    else
      guesses.push({
        lines: linesOf(best),
        doubt: 'The card does not show whether this is one note or more.',
        others: [linesOf(read(true))],
      });
  };
  pieces.forEach((piece, index) => {
    const last = open.at(-1) ?? begin('');
    const verdict = startsNote(last, piece.charAt(0), oneLine(pieces.slice(index, index + 3).join('')));
    if (verdict === 'no') extend(last, piece);
    else if (verdict !== 'yes') open.push(begin(piece, verdict === 'likely'));
    else {
      close();
      open = [begin(piece)];
    }
  });
  close();
  return guesses;
}

export function readNotes(text: string): Guess[] {
  return text
    .split('\n')
    .map((paragraph) => paragraph.trim())
    .filter(Boolean)
    .flatMap(readParagraph);
}

/** A title in another script has its romanized form in a note, which MARC II gives a field of its own. */
export function withRomanizedTitle(note: Guess, body: string): Guess {
  const [line, ...more] = note.lines;
  const title = /^Title (?:romanized|transliterated): (.+)/.exec(line?.data ?? '')?.[1];
  const inOtherScript = /[^\P{L}\p{Script=Latin}\p{Lm}]{3}/u.test(body);
  return title && inOtherScript && more.length === 0 ? sure({ tag: 'ROM', data: title }) : note;
}
