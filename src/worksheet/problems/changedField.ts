import { isDataField, type Field, type Subfield } from '../../record/record';
import type { Change } from '../../rules/finding';

/** The text after replacements whose offsets all refer to it as it was. */
export function replaced(text: string, changes: readonly { from: number; to: number; insert: string }[]): string {
  return changes
    .toSorted((a, b) => b.from - a.from)
    .reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);
}

function changedSubfield(subfield: Subfield, changes: readonly Change[]): Subfield[] {
  const own = changes.filter((change) => 'subfield' in change && change.subfield === subfield);
  if (own.some((change) => change.kind === 'remove')) return [];
  const code = own.find((change) => change.kind === 'code')?.code ?? subfield.code;
  return [
    {
      code,
      value: replaced(
        subfield.value,
        own.filter((change) => change.kind === 'text'),
      ),
    },
  ];
}

/** The field after those of the changes that are about it; undefined when one removes it. */
export function changedField(field: Field, all: readonly Change[]): Field | undefined {
  const changes = all.filter((change) => change.kind !== 'leader' && change.field === field);
  if (changes.some((change) => change.kind === 'remove' && !change.subfield)) return undefined;
  const tag = changes.find((change) => change.kind === 'tag')?.tag ?? field.tag;
  if (!isDataField(field)) {
    return {
      tag,
      value: replaced(
        field.value,
        changes.filter((change) => change.kind === 'control'),
      ),
    };
  }
  const indicator = (which: 1 | 2): string | undefined =>
    changes.filter((change) => change.kind === 'indicator').find((change) => change.which === which)?.value;
  const subfields = field.subfields.flatMap((subfield) => changedSubfield(subfield, changes));
  return { tag, ind1: indicator(1) ?? field.ind1, ind2: indicator(2) ?? field.ind2, subfields };
}
