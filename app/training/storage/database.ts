import { Dexie, type Table } from 'dexie';
import type { Learner, Review, Round, StoredAttempt, StoredSet, TrainerFile } from './rows';

interface Tables {
  learners: Table<Learner, string>;
  sets: Table<StoredSet, string>;
  rounds: Table<Round, string>;
  attempts: Table<StoredAttempt, string>;
  reviews: Table<Review, string>;
  trainerFiles: Table<TrainerFile, string>;
}

/** Apart from the batches, so that practice can never touch them. Every row is plain JSON with an `id`. */
export const training = new Dexie('marc-worksheet-training') as Dexie & Tables;

training.version(1).stores({
  learners: 'id',
  sets: 'id',
  rounds: 'id, learnerId',
  attempts: 'id, learnerId',
  reviews: 'id, learnerId',
  trainerFiles: 'id, kind',
});
