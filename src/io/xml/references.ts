import type { RecordDraft } from '../text/recordDraft';

const SUSPECT = /&(?!(?:amp|lt|gt|quot|apos);)/;
const REFERENCE =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|&(?!(?:amp|lt|gt|quot|apos);)(?:#(x[\da-fA-F]+|\d+);|([\w.-]{1,40};))?/g;

/**
 * Makes every `&` one that the parser accepts. No entity is ever expanded: its name stays as text.
 * A reference to a character that XML forbids becomes that character, for the draft to repair.
 */
export function repairReferences(xml: string, draft: () => RecordDraft): string {
  if (!SUSPECT.test(xml)) return xml;
  const repaired = xml.replace(REFERENCE, (found, digits?: string, entity?: string) => {
    if (found.startsWith('<')) return found;
    if (digits) {
      const point = Number(`0${digits}`);
      if (point >= 0x20 && point < 0xd800) return found;
      return point > 0x10ffff ? '\0' : String.fromCodePoint(point);
    }
    const message = entity
      ? `The entity &${entity} was not expanded, and stands as text.`
      : 'An "&" that XML does not allow alone was kept as text.';
    draft().tell('xml-entity', 'LDR', message);
    return `&amp;${entity ?? ''}`;
  });
  // Two references may be the halves of one character. A half alone would swallow what follows it.
  return repaired.replace(/[\ud800-\udfff]/gu, '\0');
}
