import * as z from 'zod/mini';
import type { StoredSheet } from '../storage/rows';
import { editsSchema, type Edits } from './file/format';

// A version vector for each sheet. Only a restore stores it: edits made here since then show in the sheet's revision.

const lineageSchema = z.object({ edits: editsSchema, revision: z.number() });

interface Restored extends StoredSheet {
  readonly lineage?: z.infer<typeof lineageSchema>;
}

export function editsOf({ lineage: stored, revision }: Restored, browser: string): Edits {
  const lineage = lineageSchema.safeParse(stored).data;
  return lineage?.revision === revision ? lineage.edits : { ...lineage?.edits, [browser]: revision };
}

export function withEdits(sheet: StoredSheet, edits: Edits): Restored {
  return { ...sheet, lineage: { edits, revision: sheet.revision } };
}

/** Whether one copy of a sheet has taken in every edit that another has. */
export function takesIn(edits: Edits, other: Edits): boolean {
  return Object.entries(other).every(([browser, revision]) => (edits[browser] ?? -1) >= revision);
}

export function joined(edits: Edits, other: Edits): Edits {
  const later = Object.entries(other).filter(([browser, revision]) => revision > (edits[browser] ?? -1));
  return { ...edits, ...Object.fromEntries(later) };
}
