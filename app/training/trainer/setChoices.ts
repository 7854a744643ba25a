import * as z from 'zod/mini';
import type { SetOptions } from '../../../src/training/exerciseSet';
import { EXERCISE_KINDS, type ExerciseKind } from '../../../src/training/lesson';

export const KIND_NAMES: Readonly<Record<ExerciseKind, string>> = {
  tag: 'Pick the tags',
  delimit: 'Place the delimiters',
  key: 'Key from the words',
  card: 'Key the whole card',
  boxes: 'Fill in the boxes',
  proof: 'Find planted errors',
};

function wholeNumber(most: number, blank = false): z.ZodMiniString<string> {
  const fits = (text: string): boolean =>
    text ? /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most : blank;
  return z.string().check(z.trim(), z.refine(fits, `Give a whole number from 1 to ${most}.`));
}

export const choicesSchema = z.object({
  batchId: z.string(),
  title: z
    .string()
    .check(
      z.trim(),
      z.minLength(1, 'Give the set a title.'),
      z.maxLength(120, 'A title can have 120 characters at most.'),
    ),
  kinds: z.array(z.enum(EXERCISE_KINDS)).check(z.minLength(1, 'Tick at least one kind of exercise.')),
  count: wholeNumber(200),
  seed: z.string().check(z.trim(), z.minLength(1, 'Give any number or word.')),
  minutes: wholeNumber(480, true),
});

export type SetChoices = z.infer<typeof choicesSchema>;

export function optionsOf({ title, kinds, count, seed, minutes }: SetChoices): SetOptions {
  return { title, kinds, seed, count: Number(count), minutes: Number(minutes) || undefined };
}
