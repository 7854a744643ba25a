import { readSet, type ExerciseSet } from '../../../src/training/exerciseSet';
import { newId } from '../../storage/rows';
import { training } from './database';
import { setSchema } from './rows';

const LARGEST = 20_000_000;

/** Keeps a trainer's file and gives its id here. The same file opened again has the same id. */
export async function keepSet(file: File): Promise<string> {
  if (file.size > LARGEST) throw new Error('It is too large to be an exercise set.');
  const text = await file.text();
  const { title } = readSet(text);
  const known = await training.sets.filter((set) => set.text === text).first();
  return training.sets.put({ id: known?.id ?? `set-${newId()}`, title, text, opened: Date.now() });
}

export async function storedSet(id: string): Promise<ExerciseSet | undefined> {
  const row = setSchema.safeParse(await training.sets.get(id)).data;
  return row && readSet(row.text);
}
