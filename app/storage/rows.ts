import * as z from 'zod/mini';
import { RULES } from '../../src/record/format';
import type { Identity } from '../../src/rules/searchCode/identity';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { presetLinesSchema, templateSchema } from '../templates/template';
import type { Scanned } from './scan';

// Rows are loose objects, so that what a later edition adds to one survives a save by this edition.

export const batchSchema = z.looseObject({
  id: z.string(),
  name: z.string(),
  rules: z.enum(RULES),
  created: z.number(),
  nextNumber: z.number(),
  /** When it went to the trash; 0 while it is in use. */
  trashed: z.number(),
  /** Set on the batch that a first visit opens. */
  sample: z.optional(z.boolean()),
  /** What its new sheets start with. */
  template: z.optional(templateSchema),
  constantLines: z.optional(presetLinesSchema),
});

export type Batch = z.infer<typeof batchSchema>;

/** A sheet's body: all that cannot be worked out again. */
export interface StoredSheet {
  readonly id: string;
  readonly batchId: string;
  /** Its local number, which is also its place in the batch. */
  readonly number: number;
  /** yyyy-mm-dd. */
  readonly entered: string;
  /** Rises with every edit. With `writer`, the tab that saved last, it tells when two tabs have crossed. */
  readonly revision: number;
  readonly writer: string;
  readonly proofed: boolean;
  readonly worksheet: Worksheet;
  /** The worksheet when its proof was last printed, or when it was last marked proofed. */
  readonly proofedAs?: Worksheet;
}

const doubtSchema = z.object({
  why: z.string(),
  others: z.array(z.array(z.object({ tag: z.string(), data: z.string() }))),
  span: z.number(),
  words: z.optional(z.array(z.string())),
});

const worksheetSchema: z.ZodMiniType<Scanned> = z.looseObject({
  rules: z.enum(RULES),
  lines: z.array(z.looseObject({ id: z.string(), tag: z.string(), data: z.string(), doubt: z.optional(doubtSchema) })),
  boxes: z.record(z.string(), z.string()),
  imported: z.optional(z.boolean()),
  scan: z.optional(z.object({ id: z.string(), name: z.string() })),
});

export const sheetSchema = z.looseObject({
  id: z.string(),
  batchId: z.string(),
  number: z.number(),
  entered: z.string(),
  revision: z.number(),
  writer: z.string(),
  proofed: z.boolean(),
  worksheet: worksheetSchema,
  // A damaged last proof must not lock anyone out of the sheet.
  proofedAs: z.catch(z.optional(worksheetSchema), undefined),
});

/** A sheet as it stood until `at`, when something else was saved over it. */
export const versionSchema = z.looseObject({ sheetId: z.string(), at: z.number(), worksheet: worksheetSchema });

export type Version = z.infer<typeof versionSchema>;

const identitySchema: z.ZodMiniType<Identity> = z.object({
  card: z.string(),
  isbns: z.array(z.string()),
  codes: z.array(z.string()),
  work: z.string(),
  edition: z.string(),
});

/** What a list shows of a sheet, kept apart so that a long batch opens without reading its sheets. */
export const summarySchema = z.object({
  id: z.string(),
  batchId: z.string(),
  number: z.number(),
  trashed: z.number(),
  heading: z.string(),
  title: z.string(),
  state: z.enum(['draft', 'clean', 'proofed']),
  errors: z.number(),
  warnings: z.number(),
  /** How many lines were tagged unsurely and are still to be checked. */
  doubts: z.optional(z.number()),
  /** The batch's id, only on a sheet with errors, so that no other sheet pays for the index. */
  errorsIn: z.optional(z.string()),
  /** The record's words, folded, each once, for searching. */
  words: z.optional(z.string()),
  /** How many characters of the title are passed over in filing. */
  nonfiling: z.optional(z.number()),
  /** Its numbers and search codes, for telling that a card has been keyed twice. */
  identity: z.optional(identitySchema),
});

export type Summary = z.infer<typeof summarySchema>;

/** Some of the sheets as they stood before a batch's last change of many sheets. */
export const undoPartSchema = z.object({
  batchId: z.string(),
  part: z.number(),
  label: z.string(),
  /** The change's own mark. A sheet that has another `writer` has been edited since. */
  writer: z.string(),
  count: z.number(),
  /** The sheets, as JSON: one string is stored much faster than thousands of small objects. */
  sheets: z.string(),
});

export type UndoPart = z.infer<typeof undoPartSchema>;

export function titleOf({ title, heading }: Pick<Summary, 'title' | 'heading'>): string {
  return title || heading || 'Blank sheet';
}

const ID_SOURCE = crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36).slice(-7);
let idsMade = 0;

/** Ids rise, so that a long import only ever adds to the end of a table. */
export function newId(): string {
  return `${Date.now().toString(36)}${ID_SOURCE}${(idsMade++).toString(36).padStart(4, '0')}`;
}

/** The date on the user's own calendar. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
