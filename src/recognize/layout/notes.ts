import type { Guess, Keyed } from '../guess';
import { CLOSED, LINE_END } from './flow';
import { keyed, keyedNote, oneLine, sure } from './keying';
import { BOOK_NUMBER, hintsAtReferences, noteTag, opensNote, SUMMARY } from './noteKinds';

const PRICE = /(?:[$£] ?\d[\d.,]*|\b(?:DM|Rs|fl|kr)\.? ?\d[\d.,]*|\b\d+\/[\d-]+|\b\d[\d.,]* ?(?:F|rub|ptas)\b)\.?/;
const ONLY_PRICE = new RegExp(`^${PRICE.source}$`);
/** A national bibliography's number, which follows the price: `25/- (B 67-1234)`. */
const LISTED = new RegExp(String.raw`^(?:(${PRICE.source}) )?\(?([A-Z][A-Za-z]{0,3} ?\d\d-[\dA-Z/-]+)\)?$`);
const LAST_PRICE = new RegExp(String.raw`(?: ?:)? (?=${PRICE.source}(?: \(.*\))?$)`);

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

/** Whether a new note starts at a break that the layout leaves open. */
function startsNote(above: string, mark: string, below: string): 'yes' | 'likely' | 'unlikely' | 'no' {
  const tag = noteTag(oneLine(above));
  const isQuoting = above.split('"').length % 2 === 0;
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
  let open = [{ text: first, starts: true }];
  const close = (): void => {
    const read = (flip: boolean): Guess[] =>
      open
        .map(({ text, starts }) => (starts === flip ? ' ' : '\n') + text)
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
    const last = open.at(-1) ?? { text: '', starts: true };
    const verdict = startsNote(last.text, piece.charAt(0), oneLine(pieces.slice(index, index + 3).join('')));
    if (verdict === 'no') last.text += piece;
    else if (verdict !== 'yes') open.push({ text: piece.trim(), starts: verdict === 'likely' });
    else {
      close();
      open = [{ text: piece.trim(), starts: true }];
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
