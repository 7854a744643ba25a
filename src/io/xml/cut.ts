import type { Span } from '../text/readText';

// Comments and CDATA are matched only to be passed over.
const TOKEN = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)(?:[\w.-]{1,40}:)?record(?:\s[^<>]*)?>/gi;

/** The start of a leader or a field, which may be escaped inside another document. */
export const MARC_ELEMENT = /(?:<|&lt;|&#60;|&#x3c;)(?:[\w.-]{1,40}:)?(?:leader|controlfield|datafield)\b/i;

function withoutComments(text: string): string {
  return text.includes('<!--') ? text.replace(/<!--[^]*?(?:-->|$)/g, '') : text;
}

/** The innermost `record` elements, whatever wraps them. One that lacks its start or its end is a span too. */
export function* cutXml(text: string, atEnd: boolean): Generator<Span> {
  let from = 0;
  let open = false;
  // Words before any markup.
  let title = /^[^<]*/.exec(text)?.[0];
  const hasFields = (to: number): boolean => MARC_ELEMENT.test(withoutComments(text.slice(from, to)));
  for (const { 0: token, 1: slash, index } of text.matchAll(TOKEN)) {
    if (slash === undefined) continue;
    const to = slash ? index + token.length : index;
    // A record with no fields, such as OAI's note of a deletion, is passed over as an empty span.
    if (hasFields(to)) yield { from, to, skipped: title };
    else if (open && slash) yield { from: to, to };
    if (slash) title = '';
    from = to;
    open = !slash;
  }
  if (atEnd && (hasFields(text.length) || (open && !text.slice(from).includes('/>')))) yield { from, to: text.length };
}
