import { isControlTag, type Field, type Subfield } from '../../record/record';
import type { Notice } from '../readItem';
import { repaired } from './damage';
import { DELIMITER } from './layout';

function withoutControls(tag: string, data: string, controls: RegExp, notices: Notice[]): string {
  if (!controls.test(data)) return data;
  notices.push(repaired('control-character', tag, `Field ${tag} had a control character, which was made a space.`));
  return data.split(controls).join(' ');
}

function readSubfields(tag: string, data: string, first: number, notices: Notice[]): Subfield[] {
  const subfields: Subfield[] = [];
  for (let at = first; at < data.length;) {
    const next = data.indexOf(DELIMITER, at + 1);
    const end = next < 0 ? data.length : next;
    if (end > at + 1) subfields.push({ code: data.charAt(at + 1), value: data.slice(at + 2, end) });
    else
      notices.push(repaired('stray-delimiter', tag, `Field ${tag} had a delimiter with no code, which was dropped.`));
    at = end;
  }
  return subfields;
}

/** One field from its decoded data, terminator excluded. */
export function readField(tag: string, raw: string, notices: Notice[]): Field {
  if (isControlTag(tag) || (!raw.includes(DELIMITER) && !/\d/.test(tag))) {
    return { tag, value: withoutControls(tag, raw, /[\x00-\x1f]/, notices) };
  }
  const data = withoutControls(tag, raw, /[\x00-\x1e]/, notices);
  const found = data.indexOf(DELIMITER);
  const first = found < 0 ? data.length : found;
  const subfields = readSubfields(tag, data, first, notices);
  if (first === 2) return { tag, ind1: data.charAt(0), ind2: data.charAt(1), subfields };

  // What stands before the first delimiter is too short for two indicators, or has text after them.
  const head = data.slice(0, first);
  const indicators = first < 2 ? head : (/^[\d ]{2}/.exec(head)?.[0] ?? '');
  if (indicators.length < 2) {
    notices.push(repaired('missing-indicator', tag, `Field ${tag} lacked an indicator, which was made blank.`));
  }
  if (head.length > indicators.length) {
    subfields.unshift({ code: 'a', value: head.slice(indicators.length) });
    notices.push(repaired('missing-code', tag, `Field ${tag} began with text in no subfield, which was put in ‡a.`));
  }
  return { tag, ind1: indicators[0] ?? ' ', ind2: indicators[1] ?? ' ', subfields };
}
