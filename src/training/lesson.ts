import { parse } from 'yaml';
import * as z from 'zod/mini';
import { RULES } from '../record/format';
import { firstFault } from './fileFormat';
import { sheetFromText } from './sheetText';

export const EXERCISE_KINDS = ['tag', 'delimit', 'key', 'card', 'boxes', 'proof'] as const;

export type ExerciseKind = (typeof EXERCISE_KINDS)[number];

function hasLines(text: string): boolean {
  try {
    const { lines, boxes } = sheetFromText(text, 'marc2');
    return lines.length + Object.keys(boxes).length > 0;
  } catch {
    return false;
  }
}

const words = z.string().check(z.trim(), z.minLength(1));
const sheetText = z.string().check(z.refine(hasLines, 'Expected worksheet text, with a tag and its data on each line'));

const written = z.strictObject({
  id: words,
  kind: z.enum(EXERCISE_KINDS),
  prompt: words,
  /** The words as the card prints them. */
  shown: z.optional(words),
  /** Lines that are on the card but not asked for. They are no part of the learner's sheet. */
  context: z.optional(sheetText),
  answer: sheetText,
  also: z._default(z.array(sheetText), []),
  /** A proof's sheet, with its planted errors. */
  given: z.optional(sheetText),
  hints: z._default(z.array(words), []),
  rule: z.optional(words),
});

const exercise = z.extend(written, {
  rules: z.enum(RULES),
  topic: words,
  /** Set on an exercise made from a batch. The leader tells the card which punctuation to print. */
  generated: z.optional(z.object({ leader: z.string() })),
});

function listOf<Item extends z.infer<typeof written>>(item: z.ZodMiniType<Item>): z.ZodMiniType<Item[]> {
  return z.array(item.check(z.refine(({ kind, given }) => kind !== 'proof' || given, 'A proof needs "given"'))).check(
    z.minLength(1),
    z.refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'Two exercises have the same id'),
  );
}

export const exercisesSchema = listOf(exercise);

const lesson = z.strictObject({
  version: z.literal(1),
  id: words,
  title: words,
  rules: z._default(z.enum(RULES), 'marc2'),
  explanation: words,
  example: z.strictObject({ sheet: sheetText, comment: words }),
  exercises: listOf(written),
});

export type Exercise = z.infer<typeof exercise>;

export interface Lesson extends Omit<z.infer<typeof lesson>, 'exercises'> {
  readonly exercises: Exercise[];
}

function parsed(yaml: string): unknown {
  try {
    return parse(yaml, { logLevel: 'error' });
  } catch (error) {
    // The first line names the fault and its place; a picture of the place follows.
    const [fault] = (error instanceof Error ? error.message : String(error)).split(/:?\n/);
    throw new Error(`The lesson is not sound YAML: ${fault}.`, { cause: error });
  }
}

/** A lesson from its YAML. Throws an Error that names the place of the first fault. */
export function readLesson(yaml: string): Lesson {
  const read = lesson.safeParse(parsed(yaml));
  if (!read.success) throw new Error(`The lesson has a fault ${firstFault(read.error)}.`);
  const { id, rules, exercises } = read.data;
  return { ...read.data, exercises: exercises.map((each) => ({ ...each, rules, topic: id })) };
}
