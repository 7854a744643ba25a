import type { Problem } from '../../record/problem';
import { isBoxesLine } from '../boxes/boxesLine';
import { codePointName } from '../line/keyedText';
import type { ReadLine } from '../line/readLine';
import { nearestTag } from '../suggestTags';
import { dataPlace, tagPlace } from './places';

function unknownTag({ line, rules }: ReadLine): Problem {
  const typed = line.tag.trim();
  const place = tagPlace(line);
  const error = { severity: 'error', tag: typed, place } as const;
  if (!typed) {
    return { ...error, rule: 'no-tag', message: 'This line has no tag, so it is not in the record. Give it one.' };
  }
  const nearest = nearestTag(typed, rules);
  const advice = nearest
    ? `Did you mean ${nearest}?`
    : 'A tag is a mnemonic such as MPS or TILX, or three digits and up to two indicators.';
  return {
    ...error,
    rule: /^\d/.test(typed) ? 'unknown-tag' : 'unknown-mnemonic',
    message: `${typed} is not a tag, so this line is not in the record. ${advice}`,
    fix: nearest ? { label: `Change to ${nearest}`, edits: [{ kind: 'text', ...place, insert: nearest }] } : undefined,
  };
}

function controlCharacter({ line }: ReadLine, at: number, tag: string): Problem {
  const place = { line: line.id, cell: 'data', from: at, to: at + 1 } as const;
  return {
    rule: 'control-character',
    severity: 'warning',
    message: `An unprintable character (${codePointName(line.data.charAt(at))}) is left out of the record.`,
    tag,
    place,
    fix: { label: 'Remove it', edits: [{ kind: 'text', ...place, insert: '' }] },
  };
}

function unusedSubdivisions({ cell, parts, line }: ReadLine, tag: string): Problem[] {
  const tagged = (cell?.subdivisions.length ?? 0) + (cell?.spelling?.mnemonic.joins ? 1 : 0);
  if (!cell?.subdivisions.length || tagged <= parts.filter((part) => 'xyz'.includes(part.code)).length) return [];
  const message = 'The tag cell names more subdivisions than the line has. Put two hyphens before each one.';
  return [{ rule: 'subdivision-count', severity: 'warning', message, tag, place: tagPlace(line) }];
}

function emptyParts(read: ReadLine, tag: string): Problem[] {
  // The last delimiter is usually just ahead of the typing, so it draws a note and no warning.
  return read.parts.flatMap(({ vacant, delimiter }): Problem[] => {
    if (!vacant || !delimiter) return [];
    const message = 'Nothing follows this delimiter, so it is left out of the record.';
    return [
      { rule: 'idle-delimiter', severity: 'note', message, tag, place: dataPlace(read, delimiter.from, delimiter.to) },
    ];
  });
}

/** What is wrong with a line, or was inferred on it, whatever the other lines say. */
export function lineProblems(read: ReadLine): Problem[] {
  if (read.preprinted || isBoxesLine(read.line)) return [];
  if (!read.cell) return [unknownTag(read)];
  const { tag } = read.cell;
  const remarks = read.remarks.map(({ from, to, fix, ...remark }): Problem => {
    const place = dataPlace(read, from, to);
    return {
      ...remark,
      tag,
      place,
      fix: fix && { label: fix.label, edits: [{ kind: 'text', ...place, insert: fix.insert }] },
    };
  });
  const controls = read.keyed.controls.map((at) => controlCharacter(read, at, tag));
  return [...remarks, ...controls, ...unusedSubdivisions(read, tag), ...emptyParts(read, tag)];
}
