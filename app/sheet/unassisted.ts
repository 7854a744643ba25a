import type { LineReading } from '../../src/worksheet/compiled';

/** A reading that says only what was typed: nothing inferred, and no names for the delimiters. */
export function unassisted(reading: LineReading): LineReading {
  return {
    ...reading,
    ...(reading.inferred && { meaning: reading.rule?.name ?? '', numeric: '', inferred: false }),
    marks: reading.marks.map((mark) => ({ ...mark, code: '', name: '' })),
  };
}
