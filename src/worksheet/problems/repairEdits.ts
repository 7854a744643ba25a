import type { SheetEdit } from '../../record/problem';
import { isDataField, type DataField, type Field } from '../../record/record';
import type { Change } from '../../rules/finding';
import type { KeyedField } from '../assemble/keyedField';
import { LANGUAGE_POSITION } from '../boxes/positions';
import { fieldLine } from '../line/fieldLine';
import { escapeText } from '../line/keyedText';
import { SPELLINGS } from '../spellings';
import type { Line } from '../worksheet';
import { changedField, replaced } from './changedField';
import { boxAt, type Origins } from './origins';
import { dataPlace, tagPlace, wholeData } from './places';

type Edits = SheetEdit[] | undefined;

function all(edits: readonly Edits[]): Edits {
  return edits.every((each) => each !== undefined) ? edits.flat() : undefined;
}

/** A change of text made where it was typed, so that the rest of the line stays as it is. */
function textEdit(change: Change, { sources }: Origins): Edits {
  const source = change.kind === 'text' ? sources.get(change.subfield) : undefined;
  // A new delimiter in the text, or a new edge to it, needs the whole line written out again.
  if (change.kind !== 'text' || !source || /[$#‡ǂ†\\{]/.test(change.insert)) return undefined;
  const { read, part } = source;
  const value = replaced(change.subfield.value, [change]);
  if (!value || value !== value.trim()) return undefined;
  if (read.keyed.text.slice(part.from, part.to) !== change.subfield.value) {
    return [{ kind: 'text', ...dataPlace(read, part.from, part.to), insert: escapeText(value) }];
  }
  return [{ kind: 'text', ...dataPlace(read, part.from + change.from, part.from + change.to), insert: change.insert }];
}

/** The line's own mnemonic, spelled with the letters that give these indicators. */
function respelled({ lines: [read] }: KeyedField, field: DataField): string | undefined {
  const { spelling, subdivisions = [] } = read.cell ?? {};
  if (!spelling || subdivisions.length > 0 || read.rules !== 'marc2' || field.tag !== spelling.mnemonic.tag) return;
  const gives = (letter: string | undefined, value: string, isYes: boolean): boolean =>
    letter === undefined ? value === ' ' || (isYes && value === '0') : letter === value;
  const { yes } = spelling.mnemonic;
  return [...SPELLINGS.values()].find(
    ({ mnemonic, ind1, ind2 }) =>
      mnemonic === spelling.mnemonic &&
      gives(ind1, field.ind1, yes?.which === 1) &&
      gives(ind2, field.ind2, yes?.which === 2 || field.tag.startsWith('6')),
  )?.text;
}

/** Made when a sheet first needs it, so that a fix on every line does not search every line. */
const fieldsByLine = new WeakMap<Origins, Map<Line, Field[]>>();

function fieldsFrom(line: Line, origins: Origins): readonly Field[] {
  let byLine = fieldsByLine.get(origins);
  if (!byLine) {
    fieldsByLine.set(origins, (byLine = new Map<Line, Field[]>()));
    for (const [field, { lines }] of origins.fields)
      byLine.set(lines[0].line, [...(byLine.get(lines[0].line) ?? []), field]);
  }
  return byLine.get(line) ?? [];
}

/** Writes out as numeric lines every field that came from these lines. */
function rewritten(keyed: KeyedField, changes: readonly Change[], origins: Origins): SheetEdit[] {
  const [{ line }, ...joined] = keyed.lines;
  const [first, ...rest] = fieldsFrom(line, origins)
    .flatMap((field) => changedField(field, changes) ?? [])
    .map(fieldLine);
  const own: SheetEdit[] = first
    ? [
        { kind: 'text', ...tagPlace(line), insert: first.tag },
        { kind: 'text', ...wholeData(line), insert: first.data },
      ]
    : [{ kind: 'remove', line: line.id }];
  return [
    ...own,
    ...rest.map((added): SheetEdit => ({ kind: 'add', after: line.id, ...added })),
    ...joined.map((read): SheetEdit => ({ kind: 'remove', line: read.line.id })),
  ];
}

function positionEdit(tag: string, value: string, change: Change, origins: Origins): Edits {
  if (change.kind !== 'control' && change.kind !== 'leader') return undefined;
  const after = replaced(value, [change]);
  const language = origins.languageLine?.lines[0].line;
  if (language && tag === '008' && change.from === LANGUAGE_POSITION) {
    return [{ kind: 'text', ...wholeData(language), insert: change.insert }];
  }
  const box = boxAt(origins, tag, change.from);
  if (!box || change.to > box.start + box.length || after.length !== value.length) return undefined;
  return [{ kind: 'box', box: box.id, value: box.read(after.slice(box.start, box.start + box.length)) || '-' }];
}

function fieldEdits(field: Field, changes: readonly Change[], origins: Origins): Edits {
  const keyed = origins.fields.get(field);
  if (!isDataField(field)) {
    const inBoxes = all(changes.map((change) => positionEdit(field.tag, field.value, change, origins)));
    return inBoxes ?? (keyed && rewritten(keyed, changes, origins));
  }
  if (!keyed) return undefined;
  const inPlace = all(changes.map((change) => textEdit(change, origins)));
  if (inPlace) return inPlace;
  const changed = changedField(field, changes);
  if (changed && isDataField(changed) && changes.every(({ kind }) => kind === 'indicator' || kind === 'tag')) {
    const [{ line, cell }] = keyed.lines;
    const insert = cell?.spelling ? respelled(keyed, changed) : fieldLine(changed).tag;
    if (insert) return [{ kind: 'text', ...tagPlace(line), insert }];
  }
  return rewritten(keyed, changes, origins);
}

function leaderEdits(changes: readonly Change[], origins: Origins): Edits {
  const own = changes.filter((change) => change.kind === 'leader');
  const inBoxes = all(own.map((change) => positionEdit('LDR', origins.leader, change, origins)));
  const line = origins.leaderLine?.lines[0].line;
  if (inBoxes || !line) return inBoxes;
  return [
    { kind: 'text', ...wholeData(line), insert: fieldLine({ tag: 'LDR', value: replaced(origins.leader, own) }).data },
  ];
}

function addition({ field, after }: { field: Field; after?: Field }, { fields }: Origins): SheetEdit {
  const above = (after && fields.get(after)) ?? [...fields].findLast(([each]) => each.tag <= field.tag)?.[1];
  return { kind: 'add', after: above?.lines.at(-1)?.line.id, ...fieldLine(field) };
}

/** The edits to the sheet that make these changes to its record; undefined when the sheet has no place for one. */
export function repairEdits(changes: readonly Change[], origins: Origins): Edits {
  const fields = new Set(
    changes.flatMap((change) => (change.kind === 'leader' || change.kind === 'add' ? [] : change.field)),
  );
  const own = (field: Field): Change[] =>
    changes.filter((change) => change.kind !== 'leader' && change.field === field);
  return all([
    leaderEdits(changes, origins),
    ...[...fields].map((field) => fieldEdits(field, own(field), origins)),
    changes.flatMap((change) => (change.kind === 'add' ? addition(change, origins) : [])),
  ]);
}
