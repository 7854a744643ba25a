import type { Problem } from '../../record/problem';
import { isDataField } from '../../record/record';
import type { Finding } from '../../rules/finding';
import { LANGUAGE_POSITION } from '../boxes/positions';
import type { Line } from '../worksheet';
import { boxAt, type Origins } from './origins';
import { dataPlace, tagPlace, wholeData } from './places';
import { repairEdits } from './repairEdits';

function placeOf(
  { tag, field, subfield, from, to }: Finding,
  origins: Origins,
  lines: readonly Line[],
): Problem['place'] {
  const source = subfield && origins.sources.get(subfield);
  if (source) {
    const { read, part } = source;
    const asTyped = read.keyed.text.slice(part.from, part.to) === subfield.value;
    if (asTyped && from !== undefined) return dataPlace(read, part.from + from, part.from + (to ?? from + 1));
    return dataPlace(read, part.delimiter?.from ?? part.from, Math.max(part.to, part.delimiter?.to ?? 0));
  }
  const box = boxAt(origins, tag, from);
  if (box) return { box: box.id };
  const keyed = tag === 'LDR' ? origins.leaderLine : field && origins.fields.get(field);
  if (keyed) {
    const [read] = keyed.lines;
    if (isDataField(keyed.field)) return subfield ? wholeData(read.line) : tagPlace(read.line);
    return from === undefined || !read.cell?.control ? wholeData(read.line) : dataPlace(read, from, to ?? from + 1);
  }
  const isLanguage = tag === '008' && from === LANGUAGE_POSITION;
  if (isLanguage && origins.languageLine) return wholeData(origins.languageLine.lines[0].line);
  // What is missing is pointed out on its preprinted line.
  const wanted = isLanguage ? /^(LAN|041)/i : tag === '245' ? /^(TIL|245)/i : undefined;
  const line = lines.find((each) => wanted?.test(each.tag.trim()));
  return line && wholeData(line);
}

/** A check's finding as a problem at its place on the sheet. */
export function placeFinding(finding: Finding, origins: Origins, lines: readonly Line[]): Problem {
  const { rule, severity, message, tag, repair } = finding;
  const edits = repair && repairEdits(repair.changes, origins);
  const fix = repair && edits ? { label: repair.label, edits } : undefined;
  return { rule, severity, message, tag, place: placeOf(finding, origins, lines), fix };
}
