import * as z from 'zod/mini';
import { partSchema } from '../../headings/storedLists';
import { batchSchema, sheetSchema, versionSchema } from '../../storage/rows';
import { templateSchema } from '../../templates/template';
import * as training from '../../training/storage/rows';

export const VERSION = 1;
export const CONTENTS = 'contents.json';

export const labelSchema = z.object({
  version: z.int().check(z.positive()),
  made: z.iso.datetime(),
  /** The id of the browser that made it. */
  browser: z.string(),
});
export type Label = z.infer<typeof labelSchema>;

const count = z.int().check(z.nonnegative());

/** For each browser in which a sheet has been edited, the last revision that this copy takes in. */
export const editsSchema = z.record(z.string(), z.number());
export type Edits = z.infer<typeof editsSchema>;

/** A sheet with everything that belongs to it, so that it can be merged by itself. */
const packedSheetSchema = z.object({
  sheet: z.extend(sheetSchema, { number: count }),
  trashed: count,
  edits: editsSchema,
  versions: z.array(z.extend(versionSchema, { at: count })),
  scan: z.optional(z.object({ member: z.string(), type: z.string(), size: count, turned: z.number() })),
});

/** Every kind of row in a backup. */
export const ROWS = {
  batches: z.extend(batchSchema, { nextNumber: count }),
  sheets: packedSheetSchema,
  templates: templateSchema,
  lists: z.object({ id: z.string(), name: z.string(), headings: count, references: count }),
  parts: z.extend(partSchema, { id: z.string(), listId: z.string() }),
  learners: training.learnerSchema,
  sets: training.setSchema,
  rounds: training.roundSchema,
  attempts: training.attemptSchema,
  reviews: training.reviewSchema,
  trainerFiles: training.trainerFileSchema,
  settings: z.object({ name: z.string(), value: z.string() }),
  /** What failed its check in storage, as it was found. It is never restored. */
  damaged: z.object({ kind: z.string(), row: z.optional(z.unknown()) }),
};
export type Kind = keyof typeof ROWS;
export type Row<K extends Kind> = z.infer<(typeof ROWS)[K]>;
export type PackedSheet = Row<'sheets'>;

export const KINDS = Object.keys(ROWS) as Kind[];

/** The last member lists the others, so that none can go missing unnoticed. */
export const contentsSchema = z.object({
  members: z.array(z.object({ name: z.string(), kind: z.enum(KINDS), rows: count })),
  scans: count,
});
export type Contents = z.infer<typeof contentsSchema>;

export type Counts = Partial<Record<Kind | 'scans', number>>;

export function countsOf({ members, scans }: Contents): Counts {
  const counts: Counts = { scans };
  for (const { kind, rows } of members) counts[kind] = (counts[kind] ?? 0) + rows;
  return counts;
}
