import type { IndicatorRule } from '../fieldRule';
import type { FieldEntry } from '../rulesTable';
import { codeAndMeaning, tableRows, withBlanks } from './notation';

/** What ‡0 to ‡8 mean in nearly every field that has them. */
const CONTROL_SUBFIELDS = [
  'authority number',
  'URI of the thing',
  'source',
  'materials specified',
  'relationship',
  'institution',
  'linkage',
  'data provenance',
  'field link',
];

const NONFILING = Array.from({ length: 10 }, (_, count) => `${count} Skip ${count || 'none'}`);

function readIndicator(name: string, items: readonly string[]): IndicatorRule {
  const current = items.flatMap((item) => (item === '0-9' ? NONFILING : item.startsWith('-') ? [] : item));
  const former = withBlanks(items.find((item) => item.startsWith('-'))?.slice(1) ?? '');
  return {
    name,
    values: Object.fromEntries(current.map(codeAndMeaning)),
    ...(former && { obsolete: Object.fromEntries(Array.from(former, (value) => [value, 'Obsolete'])) }),
    ...(current.length === 0 && { unused: true }),
  };
}

function readHead(line: string): FieldEntry {
  const [head = '', control = ''] = line.split(' ‡');
  const [tag, name] = codeAndMeaning(head);
  const subfields = control.match(/\d\+?/g)?.map((code) => `${code} ${CONTROL_SUBFIELDS[parseInt(code)]}`);
  return { tag, name, subfields: subfields?.join('|') ?? '' };
}

/**
 * Reads fields stated like this, where `+` says that a part repeats and `-` that it is obsolete:
 *
 *     700+ Added entry ‡0+6           the tag, its name and its control subfields
 *     2: Kind|# Not stated|2 Part|-01   an indicator, its values (`0-9` for a nonfiling count) and those once valid
 *     a name|c+ titles                the other subfields
 */
export function readFieldTable(table: string): FieldEntry[] {
  const entries: FieldEntry[] = [];
  for (const [first = '', ...rest] of tableRows(table)) {
    const entry = /^\d{3}/.test(first) ? undefined : entries.pop();
    if (!entry) entries.push(readHead(first));
    else if (first[1] === ':') entries.push({ ...entry, [`ind${first[0]}`]: readIndicator(first.slice(3), rest) });
    else entries.push({ ...entry, subfields: [first, ...rest, entry.subfields].filter(Boolean).join('|') });
  }
  return entries;
}
