import { fieldRules } from '../../rules/rulebook';
import { SHAPES } from '../../worksheet/line/shapes';
import type { Mnemonic } from '../../worksheet/mnemonics';

/** A field's parts in order, with the delimiter that usually parts them: "place # publisher # date". */
export function patternOf({ shape, tag }: Mnemonic): string {
  const subfields = fieldRules('marc2').get(tag)?.subfields ?? {};
  const { slots, then } = SHAPES[shape];
  const names = [...slots].flatMap((code) => subfields[code]?.name ?? []);
  if (shape === 'topic') return `${names.join('')} -- subdivision …`;
  const repeats = then !== undefined && slots.endsWith(then) && shape !== 'imprint';
  const delimiter = ['imprint', 'uniform'].includes(shape) ? ' # ' : ' $ ';
  return names.length > 1 ? names.join(delimiter) + (repeats ? ' …' : '') : repeats ? `${names.join('')} $ …` : '';
}
