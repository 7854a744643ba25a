import type { DataField, Subfield } from '../record/record';

const originals = new WeakMap<Subfield, Subfield>();

/** The same text under another code. */
export function recoded(subfield: Subfield, code: string): Subfield {
  if (code === subfield.code) return subfield;
  const made = { code, value: subfield.value };
  originals.set(made, originalOf(subfield));
  return made;
}

/** The subfield that one was recoded from, so that a problem in it can be shown where it was typed. */
export function originalOf(subfield: Subfield): Subfield {
  return originals.get(subfield) ?? subfield;
}

/** The subfields with their codes changed by a table such as `{ b: 'n' }`. */
export function withCodes(subfields: readonly Subfield[], codes: Readonly<Record<string, string>>): Subfield[] {
  return subfields.map((subfield) => recoded(subfield, codes[subfield.code] ?? subfield.code));
}

/** Runs the text of each subfield that `joins` picks on from the one before it. */
export function runOn(
  subfields: readonly Subfield[],
  joins: (subfield: Subfield, before: readonly Subfield[]) => boolean,
): Subfield[] {
  const kept: Subfield[] = [];
  for (const subfield of subfields) {
    const last = kept.at(-1);
    if (!joins(subfield, kept)) kept.push(subfield);
    else if (!last) kept.push(recoded(subfield, 'a'));
    else kept[kept.length - 1] = { code: last.code, value: `${last.value} ${subfield.value}`.trim() };
  }
  return kept;
}

export function dataField(tag: string, indicators: string, subfields: readonly Subfield[]): DataField {
  return { tag, ind1: indicators.charAt(0), ind2: indicators.charAt(1), subfields };
}
