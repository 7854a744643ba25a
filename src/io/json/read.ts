import type { Subfield } from '../../record/record';
import { Damage } from '../iso2709/damage';
import type { Reader } from '../readItem';
import { readText } from '../text/readText';
import type { RecordDraft } from '../text/recordDraft';
import { cutJson } from './cut';

type Members = Readonly<Record<string, unknown>>;

function wrong(what: string, shape: string): Damage {
  return new Damage('bad-json', `${what} should be ${shape}.`);
}

function asObject(value: unknown, what: string): Members {
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw wrong(what, 'an object');
  return value as Members;
}

function asObjects(value: unknown, what: string): Members[] {
  if (!Array.isArray(value)) throw wrong(what, 'a list');
  return value.map((each) => asObject(each, `${what}, each one,`));
}

function asText(value: unknown, what: string): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && Number.isSafeInteger(value)) return String(value);
  throw wrong(what, 'text');
}

/** MARC-in-JSON: `{"245": {"ind1": "1", "ind2": "0", "subfields": [{"a": "Walden."}]}}` */
function addField(draft: RecordDraft, tag: string, content: unknown): void {
  if (typeof content !== 'object') return draft.addControl(tag, asText(content, `Field ${tag}`));
  const field = asObject(content, `Field ${tag}`);
  const subfields: Subfield[] = [];
  for (const subfield of asObjects(field.subfields, `The subfields of ${tag}`)) {
    for (const code in subfield) subfields.push({ code, value: asText(subfield[code], `Field ${tag} ‡${code}`) });
  }
  const what = `An indicator of ${tag}`;
  draft.addData(tag, asText(field.ind1 ?? '', what), asText(field.ind2 ?? '', what), subfields);
}

/** MARC-JSON: `{"tag": "245", "ind": "10", "subfield": [{"code": "a", "data": "Walden."}]}` */
function addListedFields(draft: RecordDraft, { controlfield = [], datafield = [] }: Members): void {
  for (const { tag, data } of asObjects(controlfield, 'Its control fields')) {
    draft.addControl(asText(tag, 'A tag'), asText(data, "A control field's data"));
  }
  for (const field of asObjects(datafield, 'Its data fields')) {
    const tag = asText(field.tag, 'A tag');
    const subfields = asObjects(field.subfield, `The subfields of ${tag}`).map(({ code, data }) => ({
      code: asText(code, `A subfield code of ${tag}`),
      value: asText(data, `A subfield of ${tag}`),
    }));
    const indicators = asText(field.ind ?? '', `The indicators of ${tag}`);
    draft.addData(tag, indicators.slice(0, 1), indicators.slice(1), subfields);
  }
}

/** Strict JSON from what some tools write: bare keys, a comma lacking after a list or left before an end, raw tabs. */
function tightened(text: string): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|\b\w+(?=\s*:)|\](?=\s*["\w])|,(?=\s*[\]}])/g, (token) => {
    if (token.startsWith('"')) return token.replace(/[\x00-\x1f]/g, (control) => JSON.stringify(control).slice(1, -1));
    return token === ',' ? '' : token === ']' ? '],' : `"${token}"`;
  });
}

function valueOf(text: string, isTightened = false): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (isTightened) throw new Damage('bad-json', 'Its JSON is broken or cut short.');
    return valueOf(tightened(text), true);
  }
}

function parseJson(text: string, begin: () => RecordDraft): void {
  const draft = begin();
  const record = asObject(valueOf(draft.decoded(text)), 'It');
  if (record.leader !== undefined) draft.setLeader(asText(record.leader, 'Its leader'));
  if (!('fields' in record) && (record.controlfield ?? record.datafield)) return addListedFields(draft, record);
  for (const field of asObjects(record.fields, 'Its fields')) {
    for (const tag in field) addField(draft, tag, field[tag]);
  }
}

export const readJson: Reader = (chunks) => readText(chunks, { cut: cutJson, parse: parseJson });
