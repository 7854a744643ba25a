import { Dexie, type Table } from 'dexie';
import * as z from 'zod/mini';
import { readSet, writeSet, type ExerciseSet } from '../../../src/training/exerciseSet';
import { readResults, writeResults, type ResultFile } from '../../../src/training/results';
import { messageOf } from '../../shell/notices';

const LARGEST = 20_000_000;

/** A file's text, which carries its own version. */
const rowSchema = z.object({ id: z.string(), name: z.string(), text: z.string() });
type Rows = Table<z.infer<typeof rowSchema>, string>;

/** Apart from the batches, and from the learners who may practice on the same machine. */
const desk = new Dexie('marc-worksheet-trainer') as Dexie & { results: Rows; sets: Rows };
desk.version(1).stores({ results: 'id', sets: 'id' });

/** A stored file that can no longer be read. */
interface Damaged {
  readonly id: string;
  readonly name: string;
}

export interface Collected {
  readonly results: { readonly id: string; readonly name: string; readonly file: ResultFile }[];
  /** The sets made here, by which an exercise can be named. */
  readonly sets: ExerciseSet[];
  readonly damaged: Damaged[];
}

export interface Intake {
  added: number;
  readonly repeated: string[];
  readonly refused: string[];
}

async function readAll<T>(
  rows: Rows,
  read: (text: string) => T,
  damaged: Damaged[],
): Promise<{ id: string; name: string; file: T }[]> {
  return (await rows.toArray()).flatMap((row) => {
    try {
      const { id, name, text } = rowSchema.parse(row);
      return { id, name, file: read(text) };
    } catch {
      damaged.push({ id: row.id, name: String(row.name) });
      return [];
    }
  });
}

export async function readCollected(): Promise<Collected> {
  const damaged: Damaged[] = [];
  const [results, sets] = await Promise.all([
    readAll(desk.results, readResults, damaged),
    readAll(desk.sets, readSet, []),
  ]);
  return { results, sets: sets.map(({ file }) => file), damaged };
}

/** Gives false for results that are here already, under whatever name. */
async function keepResults(file: File): Promise<boolean> {
  if (file.size > LARGEST) throw new Error('It is too large to be a result file.');
  const results = readResults(await file.text());
  const id = JSON.stringify([results.setId, results.learner, results.finished]);
  const text = writeResults(results);
  return desk.transaction('rw', desk.results, async () => {
    const known = await desk.results.get(id);
    if (known?.text === text) return false;
    if (known)
      throw new Error(`It is the same sitting as “${known.name}”, with other marks. Remove that one to use this.`);
    await desk.results.add({ id, name: file.name, text });
    return true;
  });
}

/** A file that cannot be read is named, and does not stop the others. */
export async function collect(files: readonly File[]): Promise<Intake> {
  const intake: Intake = { added: 0, repeated: [], refused: [] };
  for (const file of files) {
    try {
      if (await keepResults(file)) intake.added++;
      else intake.repeated.push(file.name);
    } catch (error) {
      intake.refused.push(`“${file.name}” was not collected. ${messageOf(error)}`);
    }
  }
  return intake;
}

/** Gives the way to put them back. */
export async function removeResults(ids: string[]): Promise<() => Promise<void>> {
  const rows = (await desk.results.bulkGet(ids)).flatMap((row) => row ?? []);
  await desk.results.bulkDelete(ids);
  return async () => void (await desk.results.bulkPut(rows));
}

export async function rememberSet(set: ExerciseSet): Promise<void> {
  await desk.sets.put({ id: set.id, name: set.title, text: writeSet(set) });
}
