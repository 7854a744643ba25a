import { isControlTag, type Field, type Subfield } from '../../record/record';
import type { Notice } from '../readItem';
import { repaired } from './damage';
import { DELIMITER, TAGS } from './layout';

type Report = (rule: string, what: string) => void;

const FORBIDDEN = /[\0-\x1e\p{Noncharacter_Code_Point}]/gu;
const UNPRINTABLE = /[^ -~]/g;

function readTag(found: string, notices: Notice[]): string {
  const digits = /^[ \0]*(\d{1,3})[ \0]*$/.exec(found)?.[1];
  const tag = TAGS[Number(digits)] ?? found.replace(UNPRINTABLE, 'X');
  if (tag !== found) notices.push(repaired('bad-tag', tag, `The tag ${JSON.stringify(found)} was made ${tag}.`));
  else if (!digits) {
    const message = `The tag ${tag} is not a number; the field was kept as it is.`;
    notices.push({ severity: 'note', rule: 'lettered-tag', tag, message });
  }
  return tag;
}

function withoutForbidden(data: string, report: Report): string {
  const found = data.match(FORBIDDEN);
  if (!found) return data;
  const names = [...new Set(found)].map(
    (one) => `U+${one.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`,
  );
  report('control-character', `had characters that a record cannot hold (${names.join(', ')}); each was made a space`);
  return data.replace(FORBIDDEN, ' ');
}

function readIndicators(head: string, report: Report): string {
  // A longer head is text that lost its delimiter, with or without indicators before it.
  const found = head.length <= 2 ? head : (/^[\d ]{2}/.exec(head)?.[0] ?? '');
  if (found.length < 2) report('missing-indicator', 'lacked an indicator, which was made blank');
  const indicators = found.replace(UNPRINTABLE, ' ');
  if (indicators !== found) report('bad-indicator', `had “${found}” for indicators; what is not ASCII was made blank`);
  return indicators;
}

function readSubfields(opening: string, parts: readonly string[], report: Report): Subfield[] {
  const subfields: Subfield[] = [];
  const runOn = (text: string): void => {
    const { code, value } = subfields.pop() ?? { code: 'a', value: '' };
    subfields.push({ code, value: value + text });
  };
  if (opening.trim()) {
    runOn(opening);
    report('missing-code', 'began with text in no subfield, which was put in ‡a');
  } else if (opening) report('bad-indicator', 'had blanks after its indicators, which were dropped');
  for (const part of parts) {
    const [code = ''] = part;
    const value = part.slice(code.length);
    const plain = code.normalize('NFD').charAt(0);
    if (code > ' ' && code <= '~') subfields.push({ code, value });
    else if (/[a-z\d]/i.test(plain)) {
      subfields.push({ code: plain, value });
      report('bad-code', `had the subfield code “${code}”, which was made ‡${plain}`);
    } else if (code > '~') {
      runOn(subfields.length > 0 ? ` ${part}` : part);
      report('bad-code', `had the subfield code “${code}”, which was kept as text in ‡${subfields.at(-1)?.code}`);
    } else {
      if (part) runOn(part);
      report('stray-delimiter', 'had a delimiter with no code, which was dropped');
    }
  }
  return subfields;
}

/** One field from its decoded data, terminator excluded, repaired so that it can be written again. */
export function readField(foundTag: string, raw: string, notices: Notice[]): Field {
  const tag = readTag(foundTag, notices);
  const report: Report = (rule, what) => notices.push(repaired(rule, tag, `Field ${tag} ${what}.`));
  const [head = '', ...parts] = withoutForbidden(raw, report).split(DELIMITER);
  if (isControlTag(tag)) {
    if (parts.length > 0) report('stray-delimiter', 'is a control field but had a delimiter, which was made a space');
    return { tag, value: [head, ...parts].join(' ') };
  }
  // Some systems have lettered control fields of their own, such as FMT.
  if (parts.length === 0 && !/\d/.test(tag)) return { tag, value: head };
  const indicators = readIndicators(head, report);
  const subfields = readSubfields(head.slice(indicators.length), parts, report);
  return { tag, ind1: indicators[0] ?? ' ', ind2: indicators[1] ?? ' ', subfields };
}
