import type { Subfield } from '../../record/record';
import { escapeText } from '../../worksheet/line/keyedText';
import { readLine, type ReadLine } from '../../worksheet/line/readLine';
import { isSubdivision } from './term';

function reread({ line, rules }: ReadLine, data: string): ReadLine {
  return readLine({ ...line, data }, rules);
}

/** The ways to open a subfield on this line, the typist's own first. */
function delimitersFor(subfield: Subfield, { line, cell }: ReadLine): string[] {
  const used = (cell?.spelling ? /(?<!\\)[‡ǂ†]/ : /(?<!\\)[‡ǂ†$]/).exec(line.data)?.[0];
  const coded = [` ${used ?? '‡'}${subfield.code} `, ` ‡${subfield.code} `];
  return cell?.spelling && !used ? [isSubdivision(subfield) ? '--' : ' $ ', ...coded] : coded;
}

/** MARC II and printed lists have ‡x for what a MARC 21 line reads as a form. */
function givesCodes({ parts }: ReadLine, wanted: readonly string[]): boolean {
  const agrees = ({ code }: Subfield, at: number): boolean =>
    code === wanted[at] || (code === 'v' && wanted[at] === 'x');
  return parts.length === wanted.length && parts.every(agrees);
}

/** What to type for a heading. Each spelling is read back, so the line gives the heading's own subfields. */
export function spell(subfields: readonly Subfield[], read: ReadLine): string | undefined {
  let text: string | undefined = '';
  for (const [index, subfield] of subfields.entries()) {
    const before: string = text;
    const wanted = subfields.slice(0, index + 1).map(({ code }) => code);
    const value = read.cell?.spelling ? escapeText(subfield.value).replaceAll('#', '\\#') : escapeText(subfield.value);
    text = (index ? delimitersFor(subfield, read) : [''])
      .map((delimiter) => before + delimiter + value)
      .find((data) => givesCodes(reread(read, data), wanted));
    if (text === undefined) return undefined;
  }
  return text;
}
