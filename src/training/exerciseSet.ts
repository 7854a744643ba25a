import * as z from 'zod/mini';
import type { Worksheet } from '../worksheet/worksheet';
import { readTrainingFile, SET_FORMAT, VERSION, writeTrainingFile } from './fileFormat';
import { exercisesSchema, type Exercise, type ExerciseKind } from './lesson';
import { makeExercise, sourceOf } from './sets/makeExercise';
import { hashOf, seeded, shuffled } from './sets/random';

const exerciseSet = z.object({
  format: z.literal(SET_FORMAT),
  version: z.literal(VERSION),
  id: z.string().check(z.minLength(1)),
  title: z.string(),
  /** Present on a timed test. */
  minutes: z.optional(z.number().check(z.positive())),
  exercises: exercisesSchema,
});

export type ExerciseSet = z.infer<typeof exerciseSet>;

export interface SetOptions {
  readonly title: string;
  /** Dealt out in turn. */
  readonly kinds: readonly ExerciseKind[];
  readonly count: number;
  readonly seed: number | string;
  readonly minutes?: number;
}

export interface SkippedSheet {
  /** Its place in the batch, counted from 1. */
  readonly sheet: number;
  /** A sentence. */
  readonly reason: string;
}

export interface MadeSet {
  /** A sheet gives one exercise, so there may be fewer than were asked for, or none. */
  readonly set: ExerciseSet;
  /** The sheets that were drawn and could not be used. */
  readonly skipped: readonly SkippedSheet[];
}

/** Draws sheets from a batch and makes an exercise of each. The same sheets and options give the same set. */
export function makeSet(sheets: readonly Worksheet[], { title, kinds, count, seed, minutes }: SetOptions): MadeSet {
  const random = seeded(seed);
  const exercises: Exercise[] = [];
  const skipped: SkippedSheet[] = [];
  for (const [index, sheet] of shuffled([...sheets.entries()], random)) {
    if (exercises.length >= count) break;
    const source = sourceOf(sheet);
    const turn = exercises.length % kinds.length;
    let exercise: Exercise | undefined;
    for (const kind of [...kinds.slice(turn), ...kinds.slice(0, turn)]) {
      if (typeof source !== 'string') exercise ??= makeExercise(source, kind, `sheet-${index + 1}-${kind}`, random);
    }
    const reason = typeof source === 'string' ? source : 'Its card leaves nothing to do in these kinds of exercise.';
    if (exercise) exercises.push(exercise);
    else skipped.push({ sheet: index + 1, reason });
  }
  const content = { title, ...(minutes ? { minutes } : {}), exercises };
  const id = `set-${hashOf(JSON.stringify(content)).toString(36)}`;
  return {
    set: { format: SET_FORMAT, version: VERSION, id, ...content },
    skipped: skipped.sort((a, b) => a.sheet - b.sheet),
  };
}

export function writeSet(set: ExerciseSet): string {
  return writeTrainingFile(set);
}

export function readSet(text: string): ExerciseSet {
  return readTrainingFile(text, SET_FORMAT, exerciseSet);
}
