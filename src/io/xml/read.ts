import { SaxesParser } from 'saxes';
import type { Subfield } from '../../record/record';
import { Damage } from '../iso2709/damage';
import type { Reader } from '../readItem';
import { readText } from '../text/readText';
import type { RecordDraft } from '../text/recordDraft';
import { hasRawBytes } from '../decodeText';
import { cutXml, MARC_ELEMENT } from './cut';
import { repairReferences } from './references';

/** Elements inside one record. MARCXML needs three. */
const MAX_DEPTH = 100;
/** How many times over a record may be escaped inside another document. */
const MAX_ESCAPES = 3;

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly subfields: Subfield[];
  text: string;
}

function addField(draft: RecordDraft, { name, attributes, subfields, text }: Element): void {
  const { tag = '', ind1 = '', ind2 = '' } = attributes;
  if (name === 'leader') return draft.setLeader(text);
  if (name === 'controlfield' && subfields.length === 0) return draft.addControl(tag, text);
  if (text.trim()) {
    draft.tell('missing-code', tag, `Field ${tag} had text in no subfield, which was put in ‡a.`);
    subfields.unshift({ code: 'a', value: text.trim() });
  }
  draft.addData(tag, ind1, ind2, subfields);
}

function parseXml(xml: string, begin: () => RecordDraft, escapes = 0): void {
  let begun: RecordDraft | undefined;
  const draft = (): RecordDraft => (begun ??= begin());
  const open: Element[] = [];
  const parser = new SaxesParser({ fragment: true, position: false, xmlns: false });

  function addText(text: string): void {
    const element = open.at(-1);
    if (element) element.text += text;
  }

  function close(): void {
    const element = open.pop();
    if (!element) return;
    const { name, attributes, text } = element;
    const parent = open.at(-1);
    if (name === 'subfield' && parent?.name.endsWith('field') && parent.name !== name) {
      parent.subfields.push({ code: attributes.code ?? '', value: text });
    } else if (name === 'leader' || name === 'controlfield' || name === 'datafield') addField(draft(), element);
    else if (name === 'subfield') draft().skip(text);
    // Markup inside a field, such as italics, gives up its words.
    else if (open.some((outer) => outer.name.endsWith('field'))) addText(text);
    else if (escapes < MAX_ESCAPES && MARC_ELEMENT.test(text)) {
      const spans = [...cutXml(text, true)];
      for (const { from, to } of spans) parseXml(text.slice(from, to), begin, escapes + 1);
    }
  }

  parser.on('opentag', ({ name, attributes }) => {
    if (open.length >= MAX_DEPTH) throw new Damage('too-deep', `Its XML is nested more than ${MAX_DEPTH} deep.`);
    open.push({ name: name.slice(name.indexOf(':') + 1).toLowerCase(), attributes, subfields: [], text: '' });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', close);
  parser.on('error', ({ message }) => {
    // The draft repairs a forbidden character, and names its field.
    if (!/^disallowed character\.$|"]]>" is disallowed/.test(message)) {
      throw new Damage('bad-xml', `Its XML is broken: ${message}`);
    }
  });
  parser.write(repairReferences(hasRawBytes(xml) ? draft().decoded(xml) : xml, draft)).close();
}

export const readXml: Reader = (chunks) => readText(chunks, { cut: cutXml, parse: parseXml });
