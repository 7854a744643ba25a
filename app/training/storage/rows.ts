import * as z from 'zod/mini';
import { attemptSchema as attempt } from '../../../src/training/results';
import type { Worksheet } from '../../../src/worksheet/worksheet';
import { sheetSchema } from '../../storage/rows';

export const learnerSchema = z.object({
  id: z.string(),
  name: z.string().check(z.trim(), z.minLength(1, 'Give a name.'), z.maxLength(80, 'A name may have 80 letters.')),
  notation: z.enum(['mnemonic', 'numeric']),
});
export type Learner = z.infer<typeof learnerSchema>;

/** A trainer's file as it came. */
export const setSchema = z.object({ id: z.string(), title: z.string(), text: z.string(), opened: z.number() });
export type StoredSet = z.infer<typeof setSchema>;

/** A result file that the trainer collected, or a set made here, which no learner is shown. Its text has its own version. */
export const trainerFileSchema = z.object({
  id: z.string(),
  kind: z.enum(['results', 'set']),
  name: z.string(),
  text: z.string(),
});
export type TrainerFile = z.infer<typeof trainerFileSchema>;

/** Names an exercise. `source` is the id of its lesson or of its stored set. */
const item = { source: z.string(), exerciseId: z.string() };
export type Item = Record<keyof typeof item, string>;

export const attemptSchema = z.object({ ...attempt.shape, id: z.string(), learnerId: z.string(), source: z.string() });
export type StoredAttempt = z.infer<typeof attemptSchema>;

/** An exercise that was once missed. `memory` is FSRS's card, with its times in milliseconds. */
export const reviewSchema = z.object({
  id: z.string(),
  learnerId: z.string(),
  ...item,
  missed: z.boolean(),
  memory: z.object({
    due: z.number(),
    last_review: z.number(),
    stability: z.number(),
    difficulty: z.number(),
    elapsed_days: z.number(),
    scheduled_days: z.number(),
    learning_steps: z.number(),
    reps: z.number(),
    lapses: z.number(),
    state: z.number(),
  }),
});
export type Review = z.infer<typeof reviewSchema>;

const sheet = z.custom<Worksheet>((value) => sheetSchema.shape.worksheet.safeParse(value).success);

const answerSchema = z.object({
  ...item,
  /** Absent until the learner changes or checks the sheet. */
  sheet: z.optional(sheet),
  seconds: z.number(),
  hints: z.number(),
  /** The sheet has been checked as it stands. */
  checked: z.optional(z.boolean()),
  /** The sheet as last checked. Its feedback stays in view while the learner corrects it. */
  graded: z.optional(sheet),
  /** The model answer is in view. */
  shown: z.optional(z.boolean()),
  /** The first try, which is the one that counts. */
  attempt: z.optional(attempt),
});
export type Answer = z.infer<typeof answerSchema>;

/** One pass through a lesson, a set or the review queue. */
export const roundSchema = z.object({
  id: z.string(),
  learnerId: z.string(),
  /** A lesson's id, a stored set's id, or `review`. */
  source: z.string(),
  started: z.number(),
  /** The exercise in hand. One past the last, in a test, is the page for handing in. */
  place: z.number(),
  answers: z.array(answerSchema),
  /** When a test's clock runs out. */
  ends: z.optional(z.number()),
  finished: z.optional(z.number()),
});
export type Round = z.infer<typeof roundSchema>;

/** The rows that are whole. A damaged one stays in storage, and does not stop the rest from opening. */
export function soundRows<T>(schema: z.ZodMiniType<T>, rows: readonly unknown[]): T[] {
  return rows.flatMap((row) => schema.safeParse(row).data ?? []);
}
