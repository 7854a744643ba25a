import { oneLine } from './keying';

const OPENS = /^[.\s]*(?:--|[—–-])?\s*\(/;

/** Where the parenthesis that a text is inside closes. One that never does ends with its paragraph. */
function closesAt(text: string): number {
  const paragraph = text.split('\n')[0] ?? '';
  let depth = 1;
  for (const { 0: mark, index } of paragraph.matchAll(/[()]/g)) {
    depth += mark === '(' ? 1 : -1;
    if (depth === 0 && !/^\s?[,;:]|^\.? (?:\p{Ll}|[^(]*\)$)/u.test(paragraph.slice(index + 1))) return index;
    depth = Math.max(depth, 1);
  }
  const last = paragraph.search(/\)(?:[\v\f]|\.?$)/);
  return last < 0 ? paragraph.length : last;
}

/** Takes the series statements that follow a collation. */
export function takeSeries(text: string): { statements: string[]; rest: string } {
  const statements: string[] = [];
  let rest = text;
  for (let opening = OPENS.exec(rest); opening; opening = OPENS.exec(rest)) {
    rest = rest.slice(opening[0].length);
    const end = closesAt(rest);
    statements.push(oneLine(rest.slice(0, end)));
    rest = rest.slice(end).replace(/^\)\.?/, '');
  }
  return { statements: statements.filter(Boolean), rest };
}
