import type { Rules } from '../../record/format';
import type { ShapeName } from '../mnemonics';
import type { Part } from './part';

/** The subfield that ISBD's spaced mark at the end of a part announces, where counting would give another. */
export function announcedBy(part: Part | undefined, shape: ShapeName, rules: Rules): string | undefined {
  const mark = / [/;+]$/.exec(part?.value ?? '')?.[0].trim();
  if (shape === 'title') return mark === '/' && part?.code === 'a' ? 'c' : undefined;
  if (shape !== 'collation') return undefined;
  if (mark === ';') return part?.code === 'a' ? 'c' : undefined;
  return mark === '+' && rules === 'marc21' && part?.code !== 'e' ? 'e' : undefined;
}
