import type { Span } from '../text/readText';

/** A field's line: its tag, then two spaces, or what an editor made of them. */
export const FIELD_LINE = /^[ \t\ufeff]*=([^\s$\\]{1,3})(?: {2}|[ \t\u00a0]{1,2}|$)/;

/** A record starts at its leader. One with no leader starts after a blank line, where the tags begin again. */
export function* cutMrk(text: string, atEnd: boolean): Generator<Span> {
  let from: number | undefined;
  let skipped = '';
  let lastTag = '';
  let afterBlank = false;
  for (let at = 0, end; (end = text.indexOf('\n', at)) >= 0 || (atEnd && at < text.length); at = end + 1) {
    if (end < 0) end = text.length;
    const line = text.slice(at, end);
    const tag = FIELD_LINE.exec(line)?.[1]?.toUpperCase().replace('LDR', '000');
    if (tag === undefined) {
      afterBlank ||= !line.trim();
      continue;
    }
    if (from === undefined) skipped = text.slice(0, (from = at));
    else if (
      tag === '000' ? afterBlank || /=LDR/i.test(line.slice(0, 8)) : afterBlank && tag.charAt(0) < lastTag.charAt(0)
    ) {
      yield { from, to: at, skipped };
      [from, skipped] = [at, ''];
    }
    [lastTag, afterBlank] = [tag, false];
  }
  if (atEnd && from !== undefined) yield { from, to: text.length, skipped };
}
