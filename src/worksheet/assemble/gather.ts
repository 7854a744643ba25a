import type { Problem } from '../../record/problem';
import type { Subfield } from '../../record/record';
import type { TagCell } from '../line/tagCell';
import type { ReadLine } from '../line/readLine';
import { tagPlace } from '../problems/places';
import type { Sources } from './keyedField';

/** The lines of one field, before its indicators are settled. */
export interface Gathered {
  readonly cell: TagCell;
  readonly lines: [ReadLine, ...ReadLine[]];
  readonly subfields: Subfield[];
}

function subfieldsOf(read: ReadLine, sources: Sources): Subfield[] {
  return read.parts
    .filter((part) => !part.vacant)
    .map((part) => {
      const subfield = { code: part.code, value: part.value };
      sources.set(subfield, { read, part });
      return subfield;
    });
}

function strandedSubdivision(read: ReadLine): Problem {
  const place = tagPlace(read.line);
  return {
    rule: 'subdivision-without-subject',
    severity: 'error',
    message: `${read.line.tag.trim()} subdivides the subject above it, and there is none. It is read as a subject.`,
    tag: '650',
    place,
    fix: { label: 'Change to SUT', edits: [{ kind: 'text', ...place, insert: 'SUT' }] },
  };
}

/** Groups lines into fields: PLA, PUB and DAT make one imprint, and subdivisions join the subject above. */
export function gather(lines: readonly ReadLine[], sources: Sources, problems: Problem[]): Gathered[] {
  const fields: Gathered[] = [];
  for (const read of lines) {
    const { cell } = read;
    if (!cell || read.preprinted) continue;
    const subfields = subfieldsOf(read, sources);
    const joins = cell.spelling?.mnemonic.joins;
    const kin = cell.tag === '260' ? /^26[04]/ : /^6/;
    const above = joins ? fields.findLast((field) => kin.test(field.cell.tag)) : undefined;
    if (above) {
      above.lines.push(read);
      above.subfields.push(...subfields);
    } else if (joins && cell.tag !== '260') {
      problems.push(strandedSubdivision(read));
      fields.push({
        cell,
        lines: [read],
        subfields: subfields.map((each, at) => (at ? each : { ...each, code: 'a' })),
      });
    } else if (subfields.length > 0 || !cell.spelling) fields.push({ cell, lines: [read], subfields });
  }
  return fields;
}
