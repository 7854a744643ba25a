import { isDataField, type Field, type MarcRecord } from '../../record/record';

/** One field of two records. The side that lacks it is empty. */
export interface ComparedField {
  readonly tag: string;
  readonly left: string;
  readonly right: string;
}

function textOf(field: Field): string {
  // The date entered and the local number tell of the keying, not of the card.
  if (!isDataField(field)) return field.value.slice(field.tag === '008' ? 6 : 0).replace(/^mws\d{8} ?/, '');
  const indicators = (field.ind1 + field.ind2).replaceAll(' ', '_');
  return [indicators, ...field.subfields.map(({ code, value }) => `‡${code} ${value}`)].join(' ').normalize();
}

/** Two records by tag. Like fields are put opposite each other, whatever their order. */
export function compareRecords(one: MarcRecord, other: MarcRecord): ComparedField[] {
  const tags = [...new Set([...one.fields, ...other.fields].map(({ tag }) => tag))].sort();
  return tags.flatMap((tag) => {
    const [lefts = [], rights = []] = [one, other].map(({ fields }) =>
      fields
        .filter((field) => field.tag === tag)
        .map(textOf)
        .filter(Boolean),
    );
    const twins = lefts.map((left) => (rights.includes(left) ? rights.splice(rights.indexOf(left), 1)[0] : undefined));
    const rows = lefts.map((left, at) => ({ tag, left, right: twins[at] ?? rights.shift() ?? '' }));
    return [...rows, ...rights.map((right) => ({ tag, left: '', right }))];
  });
}
