import { readSet, writeSet, type ExerciseSet } from '../../../src/training/exerciseSet';
import { readResults, writeResults, type ResultFile } from '../../../src/training/results';
import { messageOf } from '../../shell/notices';
import { training } from '../storage/database';
import { trainerFileSchema, type TrainerFile } from '../storage/rows';

const LARGEST = 20_000_000;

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
  kind: TrainerFile['kind'],
  read: (text: string) => T,
  damaged: Damaged[],
): Promise<{ id: string; name: string; file: T }[]> {
  return (await training.trainerFiles.where({ kind }).toArray()).flatMap((row) => {
    try {
      const { id, name, text } = trainerFileSchema.parse(row);
      return { id, name, file: read(text) };
    } catch {
      damaged.push({ id: row.id, name: String(row.name) });
      return [];
    }
  });
}

export async function readCollected(): Promise<Collected> {
  const damaged: Damaged[] = [];
  const [results, sets] = await Promise.all([readAll('results', readResults, damaged), readAll('set', readSet, [])]);
  return { results, sets: sets.map(({ file }) => file), damaged };
}

/** Gives false for results that are here already, under whatever name. */
async function keepResults(file: File): Promise<boolean> {
  if (file.size > LARGEST) throw new Error('It is too large to be a result file.');
  const results = readResults(await file.text());
  const id = JSON.stringify([results.setId, results.learner, results.finished]);
  const text = writeResults(results);
  return training.transaction('rw', training.trainerFiles, async () => {
    const known = await training.trainerFiles.get(id);
    if (known?.text === text) return false;
    if (known)
      throw new Error(`It is the same sitting as “${known.name}”, with other marks. Remove that one to use this.`);
    await training.trainerFiles.add({ id, kind: 'results', name: file.name, text });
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
  const rows = (await training.trainerFiles.bulkGet(ids)).flatMap((row) => row ?? []);
  await training.trainerFiles.bulkDelete(ids);
  return async () => void (await training.trainerFiles.bulkPut(rows));
}

export async function rememberSet(set: ExerciseSet): Promise<void> {
  await training.trainerFiles.put({ id: set.id, kind: 'set', name: set.title, text: writeSet(set) });
}
