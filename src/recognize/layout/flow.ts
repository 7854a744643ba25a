import type { Row } from './rows';

// A card is read as one string. Three kinds of white space say how likely it is that a paragraph starts there.
export const PARAGRAPH = '\n';
/** The end of a full line, where the indentions tell nothing. */
export const LINE_END = '\v';
/** The end of a sentence, in text that has lost its line breaks. */
const SENTENCE_END = '\f';

export const CLOSED = /[.?!)\]"”>-]$/;
const ABBREVIATION = String.raw`(?<![\p{L}\p{M}'’])(?:\p{Lu}\p{M}*|Mrs?|Dr|St|Ph|Prof|Rev|Gen|Capt|[Nn]o|[Vv]ol|v|pt|Bd|Nr|U\.S|Literaturverz|Bibliogr|(?<=, )(?:[bd]|fl|ca))`;
const SENTENCES = new RegExp(String.raw`(?<=(?<!${ABBREVIATION})\.|[?!)\]"”>]|\d-) (?=[\p{Lu}\d"“[])`, 'gu');

const COLLATION = /\bcm\b|\d (?:[pvl]\.|pages|leaves|volumes)/;
/** No paragraph opens with a small letter, except a collation. */
const WRAPPED = /^(?![ivxlc]+\b|p\. |pages|volumes|unpaged)\p{Ll}/u;

/** Lines longer than this were not wrapped to fit a card. */
const UNWRAPPED = 100;

/** True when the first word of a line would have fitted on the one above, so that the break was meant. */
function endsShort(above: Row, row: Row, width: number, slack: number): boolean {
  const used = above.indent + above.text.length + 1 + (row.text.split(' ')[0] ?? '').length + slack;
  if (WRAPPED.test(row.text) && (used > width * 0.7 || !CLOSED.test(above.text))) return false;
  return used <= width && (CLOSED.test(above.text) || (used <= width * 0.85 && !/[,;:]$/.test(above.text)));
}

function breaksOf(rows: readonly Row[]): string[] {
  const base = Math.min(...new Set(rows.map(({ indent }) => indent)));
  const width = rows.reduce((most, { indent, text }) => Math.max(most, indent + text.length), base + 40);
  const isFlush = rows.every(({ indent }) => indent === base);
  // Under a hanging indention every line is set in, so only a line back at the margin shows that indentions tell.
  const firstWrap = rows.findIndex(({ indent }, index) => index > 0 && indent === base);
  const second = Math.min(...new Set(rows.map(({ indent }) => indent).filter((indent) => indent > base)));
  const [head, next] = rows;
  const runsOver = !!head && !!next && next.indent <= second && firstWrap !== 2 && !endsShort(head, next, width, 0);
  const hangs =
    runsOver ||
    (firstWrap < 0 &&
      rows.slice(1).some(({ text }, index) => (index === 0 ? COLLATION.test(text) : WRAPPED.test(text))));
  const hangsTo = hangs ? rows.findIndex(({ text }) => COLLATION.test(text)) : 0;
  const isHeadingWrapped = (index: number): boolean => rows.slice(1, index + 1).every(({ indent }) => indent > second);
  // Printed cards hang the title at the first indention, and open each later paragraph at the second.
  const deeper =
    next?.indent === second &&
    !/[.)]$|\d-$/.test(head?.text ?? '') &&
    rows.some(({ indent, text }, index) => index > 1 && indent > second && COLLATION.test(text));
  return rows.map((row, index) => {
    const above = rows[index - 1];
    if (!above) return '';
    if (row.spaced || width - base > UNWRAPPED) return PARAGRAPH;
    // A heading that stops short has ended, however deep the title is set.
    if (index === 1 && row.indent > second && endsShort(above, row, width, 0)) return PARAGRAPH;
    if (deeper) return row.indent > second ? PARAGRAPH : ' ';
    if (!isFlush && (row.indent === base || (index < 4 && isHeadingWrapped(index)))) return ' ';
    const tells = !isFlush && (hangs ? firstWrap > 0 && (firstWrap < hangsTo || index >= hangsTo) : true);
    return tells || endsShort(above, row, width, isFlush ? 2 : 0) ? PARAGRAPH : LINE_END;
  });
}

/** Closes up a word that the end of a line divided. */
function runOn(above: string, between: string, below: string, card: string): [above: string, between: string] {
  if (!'-—\u00AD¬'.includes(above.slice(-1))) return [above, between];
  if (between === PARAGRAPH && !/^\p{Ll}/u.test(below) && !/\.(?:--|—)$/.test(above)) return [above, between];
  if (
    /\S(?:--|—)$/.test(above) ||
    (/\d-$/.test(above) && /^\d{2,4}\b(?!\. \p{Lu})(?!.*\b(?:p|v|l)\.)/u.test(below) && between === ' ')
  )
    return [above, ''];
  if (!/[\p{L}\p{M}][-\u00AD¬]$/u.test(above.slice(-3)) || /^(?:and|und|or|oder|en|og|och|i|u\.) /.test(below))
    return [above, between];
  const compound = `${/\p{L}*-$/u.exec(above.slice(-30))?.[0]}${/^\p{L}*/u.exec(below)?.[0]}`;
  const keeps =
    !/^\p{Ll}/u.test(below) ||
    /(?:^|\s)(?:self|non|half|izd|lining|\p{L}+(?:teenth|tieth))-$/iu.test(above.slice(-30)) ||
    card.includes(compound);
  return [keeps ? above : above.slice(0, -1), ''];
}

/** The rows as one string, with its breaks marked. */
export function flow(rows: readonly Row[]): string {
  const texts = rows.map(({ text }) => text.replace(/ {2,}/g, ' ').normalize('NFC'));
  if (texts.length === 1) return texts.join('').replace(SENTENCES, SENTENCE_END);
  const breaks = breaksOf(rows);
  const card = texts.join(' ');
  return texts
    .flatMap((text, index) =>
      index + 1 < texts.length ? runOn(text, breaks[index + 1] ?? '', texts[index + 1] ?? '', card) : text,
    )
    .join('');
}
