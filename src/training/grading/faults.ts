import { diffChars } from 'diff';
import type { DataField } from '../../record/record';

export type FieldFault = 'tag' | 'indicator' | 'delimiter' | 'typo';

export const INDICATORS = ['ind1', 'ind2'] as const;

export type Indicator = (typeof INDICATORS)[number];

const DELIMITERS = /[$#‡ǂ†]/g;

/** Without the differences that type does not show. */
export function plain(text: string): string {
  return text
    .normalize()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/—/g, '--')
    .replace(/–/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

function distance(a: string, b: string): number {
  if (a === b) return 0;
  const changes = diffChars(a, b, { maxEditLength: 400 });
  return changes?.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0) ?? Infinity;
}

function dataFaults(wanted: DataField, keyed: DataField): FieldFault[] {
  const values = ({ subfields }: DataField): string[] => subfields.map(({ value }) => plain(value));
  const letters = (field: DataField): string[] => values(field).map((value) => value.replaceAll(' ', ''));
  const codes = ({ subfields }: DataField): string => subfields.map(({ code }) => code).join('');
  const [model, typed] = [letters(wanted), letters(keyed)];
  // A delimiter where the field takes none reaches the record as text.
  const cleaned = typed.join('').replace(DELIMITERS, (sign) => (model.join('').includes(sign) ? sign : ''));
  const apart = distance(model.join(''), cleaned);
  // Under another tag the same delimiters open other codes, or are text, so they are not judged.
  if (wanted.tag !== keyed.tag) return apart > 0 ? ['typo'] : [];
  const moved = (): boolean => model.reduce((sum, part, at) => sum + distance(part, typed[at] ?? ''), 0) > apart;
  const delimiter = codes(wanted) !== codes(keyed) || moved();
  const typo = apart > 0 || (!delimiter && values(wanted).join('\n') !== values(keyed).join('\n'));
  return [...(delimiter ? (['delimiter'] as const) : []), ...(typo ? (['typo'] as const) : [])];
}

/** The indicators that differ. Under another tag only the form of a name still means the same. */
export function wrongIndicators(wanted: DataField, keyed: DataField): Indicator[] {
  const sameName = [wanted, keyed].every(
    ({ tag }) => /^[14678](00|1[01])$/.test(tag) && tag.endsWith(wanted.tag.slice(1)),
  );
  const compared = wanted.tag === keyed.tag ? INDICATORS : sameName ? (['ind1'] as const) : [];
  return compared.filter((which) => wanted[which] !== keyed[which]);
}

/** Every way in which a keyed field differs from the wanted one. */
export function faultsOf(wanted: DataField, keyed: DataField): FieldFault[] {
  if (keyed.tag === '') return ['tag'];
  return [
    ...(wanted.tag === keyed.tag ? [] : (['tag'] as const)),
    ...(wrongIndicators(wanted, keyed).length ? (['indicator'] as const) : []),
    ...dataFaults(wanted, keyed),
  ];
}
