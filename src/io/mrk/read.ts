import { isControlTag } from '../../record/record';
import { CODING_AT, DELIMITER } from '../iso2709/layout';
import type { Reader } from '../readItem';
import { readText } from '../text/readText';
import type { RecordDraft } from '../text/recordDraft';
import { hasRawBytes } from '../decodeText';
import { cutMrk, FIELD_LINE } from './cut';
import { fromMarc8, needsMarc8, rawBytesAreMarc8, withoutMnemonics } from './mnemonics';

interface Line {
  readonly tag: string;
  readonly data: string;
}

/** A line with no tag continues the field above it, unless a blank line stands between. */
function linesOf(text: string, draft: RecordDraft): Line[] {
  const lines: { tag: string; pieces: string[] }[] = [];
  let open: (typeof lines)[number] | undefined;
  for (const row of text.replace(/\x1a\s*$/, '').split('\n')) {
    const [start, tag] = FIELD_LINE.exec(row) ?? [];
    if (start && tag) {
      const isLeader = /^LDR$/i.test(tag) || (tag === '000' && lines.length === 0);
      lines.push((open = { tag: isLeader ? 'LDR' : tag, pieces: [row.slice(start.length)] }));
    } else if (!row.trim()) open = undefined;
    else if (!open) draft.skip(row);
    else {
      draft.tell('joined-line', open.tag, `A line with no tag was joined to field ${open.tag} above it.`);
      open.pieces.push(open.pieces.pop()?.trimEnd() ?? '', /^\s*\$/.test(row) ? '' : ' ', row.trimStart());
    }
  }
  return lines.map(({ tag, pieces }) => ({ tag, data: pieces.join('') }));
}

function isControl({ tag, data }: Line): boolean {
  if (tag === 'LDR' || isControlTag(tag)) return true;
  return !data.includes('$') && (/^0?\d$/.test(tag) || !/\d/.test(tag));
}

/** The line's data as a MARC file has it: real delimiters, and blanks for the backslashes that stand for them. */
function withDelimiters(line: Line, draft: RecordDraft): string {
  if (isControl(line)) return line.data.replaceAll('\\', ' ');
  const { tag, data } = line;
  if (data.includes(DELIMITER)) draft.tell('stray-delimiter', tag, `Field ${tag} had a real delimiter, read as "$".`);
  const indicators = /^[^$]{0,2}/.exec(data)?.[0] ?? '';
  return indicators.replaceAll('\\', ' ') + data.slice(indicators.length).replaceAll('$', DELIMITER);
}

function addDataField(tag: string, data: string, draft: RecordDraft): void {
  const [head = '', ...parts] = data.split(DELIMITER);
  if (parts.includes('')) draft.tell('stray-delimiter', tag, `Field ${tag} had a "$" with no code, which was dropped.`);
  const subfields = parts.filter(Boolean).map((part) => {
    const [code = ''] = part;
    return { code, value: part.slice(code.length) };
  });
  const indicators = head.length <= 2 ? head : (/^[\d ]{2}/.exec(head)?.[0] ?? '');
  const loose = head.slice(indicators.length);
  if (loose.trim()) {
    draft.tell('missing-code', tag, `Field ${tag} began with text in no subfield, which was put in ‡a.`);
    subfields.unshift({ code: 'a', value: loose });
  }
  draft.addData(tag, indicators.charAt(0), indicators.charAt(1), subfields);
}

async function parseMrk(text: string, begin: () => RecordDraft): Promise<void> {
  const draft = begin();
  const lines = linesOf(text, draft);
  const isMarc8 = lines[0]?.tag !== 'LDR' || lines[0].data.charAt(CODING_AT) !== 'a';
  const keepsBytes = isMarc8 && hasRawBytes(text) && rawBytesAreMarc8(text);
  if (keepsBytes) draft.tell('not-utf8', 'LDR', 'Bytes that are not UTF-8 were read as MARC-8, as the leader says.');
  for (const line of lines) {
    const { tag } = line;
    const delimited = withDelimiters(line, draft);
    const named = withoutMnemonics(keepsBytes ? delimited : draft.decoded(delimited), tag, isMarc8, draft);
    const data = needsMarc8(named, isMarc8) ? await fromMarc8(named, tag, draft) : named;
    if (isControl(line)) draft.addControl(tag, data);
    else addDataField(tag, data, draft);
  }
}

export const readMrk: Reader = (chunks) => readText(chunks, { cut: cutMrk, parse: parseMrk });
