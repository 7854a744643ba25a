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

const unspaced = (text: string): string => text.replaceAll(' ', '');

function values({ subfields }: DataField): string[] {
  return subfields.map(({ value }) => plain(value));
}

/** The parts that a line was divided into, counting the delimiters that its wrong tag left as text. */
export function keyedParts(wanted: DataField, keyed: DataField): string[] {
  const model = values(wanted).join(' ');
  const signs = wanted.tag.startsWith('6') ? /[‡ǂ]\w|\$[a-z] |[$#†]|--/g : /[‡ǂ]\w|\$[a-z] |[$#†]/g;
  return values(keyed)
    .flatMap((value) => value.replace(signs, (sign) => (model.includes(sign) ? sign : '\n')).split('\n'))
    .filter((part) => part.trim());
}

function dataFaults(wanted: DataField, keyed: DataField): FieldFault[] {
  const sameTag = wanted.tag === keyed.tag;
  const codes = ({ subfields }: DataField): string => subfields.map(({ code }) => code).join('');
  const model = values(wanted).map(unspaced);
  const typed = (sameTag ? values(keyed) : keyedParts(wanted, keyed)).map(unspaced);
  // A delimiter where the field takes none reaches the record as text.
  const cleaned = typed.join('').replace(DELIMITERS, (sign) => (model.join('').includes(sign) ? sign : ''));
  const apart = distance(model.join(''), cleaned);
  const moved = (): boolean => model.reduce((sum, part, at) => sum + distance(part, typed[at] ?? ''), 0) > apart;
  // Under another tag the same delimiters open other codes, so only their places are judged.
  const delimiter = (sameTag ? codes(wanted) !== codes(keyed) : model.length !== typed.length) || moved();
  const typo = apart > 0 || (sameTag && !delimiter && values(wanted).join('\n') !== values(keyed).join('\n'));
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
  return [
    ...(wanted.tag === keyed.tag ? [] : (['tag'] as const)),
    ...(wrongIndicators(wanted, keyed).length ? (['indicator'] as const) : []),
    ...dataFaults(wanted, keyed),
  ];
}
