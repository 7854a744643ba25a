import * as z from 'zod/mini';
import type { Rules } from '../../src/record/format';
import { database } from './database';
import { batchSchema, newId, type Batch } from './rows';

export const batchName = z
  .string()
  .check(
    z.trim(),
    z.minLength(1, 'Give the batch a name.'),
    z.maxLength(120, 'A name can have 120 characters at most.'),
  );

export function newBatch(name: string, rules: Rules = 'marc2'): Batch {
  return { id: newId(), name, rules, created: Date.now(), nextNumber: 1, trashed: 0 };
}

/** Every batch, oldest first, trashed ones too, and how many more failed the check. */
export async function readBatches(): Promise<{ batches: Batch[]; damaged: number }> {
  const rows = await database.batches.toArray();
  const batches = rows.filter((row) => batchSchema.safeParse(row).success).sort((a, b) => a.created - b.created);
  return { batches, damaged: rows.length - batches.length };
}

/** Takes `count` local numbers and gives the first. A number is never given twice. Call it inside `atomically`. */
export async function takeNumbers(batchId: string, count: number): Promise<number> {
  const batch = batchSchema.safeParse(await database.batches.get(batchId)).data;
  if (!batch) throw new Error('The batch is no longer in this browser’s storage.');
  await database.batches.update(batchId, { nextNumber: batch.nextNumber + count });
  return batch.nextNumber;
}
