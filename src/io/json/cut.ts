import type { Span } from '../text/readText';

// A string ends at its line at the latest, so that a line cut short does not spoil the next.
const TOKEN = /[{}]|("?)\b(leader|fields|controlfield|datafield)\1\s*:|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g;

/** Words between records that are not JSON. */
function strayWords(between: string): string {
  return /\p{L}/u.test(between) && !/":/.test(between)
    ? between.replace(/^[\s,[\]]+|(?<![\s,[\]])[\s,[\]]+$/g, '')
    : '';
}

/** The objects that have a record's keys: alone, one a line, in an array or inside a wrapper. */
export function* cutJson(text: string, atEnd: boolean): Generator<Span> {
  let open: number[] = [];
  let record: number | undefined;
  let done = 0;

  function span(from: number, to: number): Span {
    const skipped = strayWords(text.slice(done, from));
    done = to;
    return { from, to, skipped };
  }

  for (const { 0: token, 2: key, index } of text.matchAll(TOKEN)) {
    if (token === '{') open.push(index);
    else if (key) {
      const inner = open.at(-1);
      if (inner === undefined || inner === record) continue;
      // A record inside a record: the outer one never ended.
      if (record !== undefined) yield span(record, inner);
      open = [(record = inner)];
    } else if (token === '}') {
      const from = open.pop();
      if (from === undefined || open.length > 0) continue;
      // An object that stands where a record should is reported. A wrapper's own properties are not.
      if (from === record || !/:\s*\[?\s*$/.test(text.slice(Math.max(0, from - 40), from))) yield span(from, index + 1);
      record = undefined;
    }
  }
  const [unfinished] = open;
  if (atEnd && unfinished !== undefined) yield span(unfinished, text.length);
}
