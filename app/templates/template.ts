import * as z from 'zod/mini';
import { RULES } from '../../src/record/format';

export const presetLinesSchema = z.array(z.object({ tag: z.string(), data: z.string() }));

/** A line that a sheet is given rather than keyed with. */
export type PresetLine = z.infer<typeof presetLinesSchema>[number];

export const templateSchema = z.looseObject({
  name: z.string(),
  rules: z.enum(RULES),
  lines: presetLinesSchema,
  boxes: z.record(z.string(), z.string()),
});

export type Template = z.infer<typeof templateSchema>;
