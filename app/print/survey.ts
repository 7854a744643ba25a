import type { Page } from '../../src/print/page';
import { codePoint, noteMissing, type Missing } from '../../src/print/pdf/missing';
import type { StoredSheet } from '../storage/rows';

/** Something that will not print as it should. */
export interface Caution {
  readonly text: string;
  readonly sheet?: Pick<StoredSheet, 'id' | 'batchId' | 'number'>;
}

/** What can be known of a run only by laying it all out. */
export interface Survey {
  readonly total: number;
  readonly cautions: readonly Caution[];
}

export function cautionOn({ id, batchId, number }: StoredSheet, text: string): Caution {
  return { text, sheet: { id, batchId, number } };
}

function lacks(place: string, characters: readonly string[]): string {
  const named = characters.map((character) => `${character} (U+${codePoint(character)})`);
  return `${place}: the typeface lacks ${named.join(', ')}.`;
}

/** A page may hold several sheets' cards or labels, so each character is traced back to where it was keyed. */
function traced(lacked: readonly string[], sheets: readonly StoredSheet[]): Caution[] {
  const untraced = new Set(lacked);
  const cautions = sheets.flatMap((sheet) => {
    const { lines, boxes } = sheet.worksheet;
    const keyed = [...lines.map(({ tag, data }) => tag + data), ...Object.values(boxes)].join(' ');
    const present = new Set(keyed + keyed.normalize('NFC') + keyed.normalize('NFD'));
    const found = lacked.filter((character) => present.has(character));
    for (const character of found) untraced.delete(character);
    return found.length ? cautionOn(sheet, lacks(`Sheet ${sheet.number}`, found)) : [];
  });
  return untraced.size
    ? [...cautions, { text: lacks('The batch’s name or struck-out text', [...untraced]) }]
    : cautions;
}

export async function survey(pages: AsyncIterable<Page>, sheets: readonly StoredSheet[]): Promise<Survey> {
  const missing: Missing = new Map();
  let total = 0;
  for await (const page of pages) noteMissing(missing, page, ++total);
  const lacked = [...new Set([...missing.values()].flatMap((characters) => [...characters]))];
  return { total, cautions: lacked.length ? traced(lacked, sheets) : [] };
}
