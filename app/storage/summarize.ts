import { dataFields, fieldText, mainEntry } from '../../src/record/record';
import { identityOf } from '../../src/rules/searchCode/identity';
import { compile } from '../../src/worksheet/compile';
import type { Compiled } from '../../src/worksheet/compiled';
import { isUnkeyed } from '../templates/prefilled';
import type { StoredSheet, Summary } from './rows';
import { scanOf } from './scan';
import { nonfilingOf, searchWords } from './searchWords';

type Content = Pick<StoredSheet, 'worksheet' | 'number' | 'entered' | 'proofed'>;

/** The part of a summary that follows from what is on the sheet. */
export type Gist = Pick<
  Summary,
  'heading' | 'title' | 'state' | 'errors' | 'warnings' | 'doubts' | 'words' | 'nonfiling' | 'identity'
>;

const LONGEST = 120;

export function compileStored(sheet: Content): Compiled {
  return compile(sheet.worksheet, { localNumber: sheet.number, entered: sheet.entered });
}

function shorten(text: string): string {
  const bare = text.replace(/[\s,:;/=]+$/, '');
  return bare.length > LONGEST ? `${bare.slice(0, LONGEST)}…` : bare;
}

export function stateOf(proofed: boolean, errors: number): Summary['state'] {
  return proofed ? 'proofed' : errors ? 'draft' : 'clean';
}

export function gistOf(sheet: Content): Gist {
  const plain: Gist = {
    heading: '',
    title: scanOf(sheet.worksheet)?.name ?? '',
    state: 'draft',
    errors: 0,
    warnings: 0,
  };
  if (isUnkeyed(sheet.worksheet)) return plain;
  const firstLine = shorten(sheet.worksheet.lines.find((line) => line.data.trim())?.data ?? 'Boxes only');
  try {
    const { record, problems } = compileStored(sheet);
    const count = (severity: string): number => problems.filter((problem) => problem.severity === severity).length;
    const heading = shorten(fieldText(mainEntry(record), 'ab'));
    const title = shorten(fieldText(dataFields(record, '245')[0], 'a')) || (heading ? '' : firstLine);
    const errors = count('error');
    const doubts = sheet.worksheet.lines.filter((line) => line.doubt).length;
    const state = stateOf(sheet.proofed, errors + doubts);
    const words = searchWords(record, sheet.worksheet);
    const counts = { errors, warnings: count('warning'), ...(doubts > 0 && { doubts }) };
    return {
      heading,
      title,
      state,
      ...counts,
      words,
      nonfiling: nonfilingOf(record, title),
      identity: identityOf(record),
    };
  } catch {
    // A fault in checking must never keep a sheet from being saved.
    return { ...plain, title: firstLine, errors: 1 };
  }
}
