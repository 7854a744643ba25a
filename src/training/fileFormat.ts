import english from 'zod/v4/locales/en.js';
import * as z from 'zod/mini';

// Without a locale, every fault reads "Invalid input".
z.config(english());

export const SET_FORMAT = 'marc-worksheet-exercise-set';
export const RESULTS_FORMAT = 'marc-worksheet-results';
export const VERSION = 1;

const NAMES = { [SET_FORMAT]: 'an exercise set', [RESULTS_FORMAT]: 'a result file' };

const heading = z.object({ format: z.enum([SET_FORMAT, RESULTS_FORMAT]), version: z.optional(z.unknown()) });

/** "at exercises 3, kind: …", with lists counted from 1. */
export function firstFault({ issues: [issue] }: z.core.$ZodError): string {
  const steps = issue?.path.map((step) => (typeof step === 'number' ? ` ${step + 1}` : `, ${String(step)}`)) ?? [];
  return `at ${steps.join('').slice(2) || 'the top'}: ${issue?.message}`;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** Reads a file that trainers and learners pass on. Throws a sentence for a damaged, foreign or newer one. */
export function readTrainingFile<File>(text: string, format: keyof typeof NAMES, schema: z.ZodMiniType<File>): File {
  const name = NAMES[format];
  if (!text.trim()) throw new Error(`This file is empty, so it is not ${name}.`);
  const json = parsed(text);
  if (json === undefined && text.includes(`"${format}"`)) {
    throw new Error(`This is ${name}, but it is damaged or cut short. Ask for a new copy.`);
  }
  const head = heading.safeParse(json).data;
  if (!head) throw new Error(`This file is not ${name} from MARC Worksheet.`);
  if (head.format !== format) throw new Error(`This is ${NAMES[head.format]}, not ${name}.`);
  if (typeof head.version === 'number' && head.version > VERSION) {
    throw new Error(`This is ${name} of version ${head.version}, which needs a newer MARC Worksheet.`);
  }
  const read = schema.safeParse(json);
  if (!read.success) throw new Error(`This is ${name}, but it is damaged ${firstFault(read.error)}.`);
  return read.data;
}

export function writeTrainingFile(file: object): string {
  return `${JSON.stringify(file, null, 2)}\n`;
}
