import { readSetting, writeSetting } from '../../storage/settings';
import { training } from './database';
import { reviewSchema, roundSchema, type Round, type StoredAttempt } from './rows';
import { reschedule, reviewId } from './schedule';

const RESCUED = 'training-round';
let unsaved: Round | undefined;

// A closing page may not finish its write, so it leaves a copy for the next one to store.
window.addEventListener('pagehide', () => unsaved && writeSetting(RESCUED, JSON.stringify(unsaved)));

async function record(attempt: StoredAttempt): Promise<void> {
  await training.attempts.add(attempt);
  const review = reschedule(reviewSchema.safeParse(await training.reviews.get(reviewId(attempt))).data, attempt);
  if (review) await training.reviews.put(review);
}

function attemptsOf({ id, started, learnerId, answers }: Round): StoredAttempt[] {
  return answers.flatMap(({ attempt, source }, place) =>
    attempt ? { ...attempt, id: `${id}/${started}/${place}`, learnerId, source } : [],
  );
}

/** Stores a round, and counts each of its attempts that is new. */
export async function saveRound(round: Round): Promise<void> {
  unsaved = round;
  await training.transaction('rw', training.rounds, training.attempts, training.reviews, async () => {
    await training.rounds.put(round);
    const attempts = attemptsOf(round);
    const known = await training.attempts.bulkGet(attempts.map(({ id }) => id));
    for (const attempt of attempts.filter((_, index) => !known[index])) await record(attempt);
  });
  if (unsaved === round) unsaved = undefined;
}

function rescuedRound(): Round | undefined {
  try {
    return roundSchema.safeParse(JSON.parse(readSetting(RESCUED) ?? 'null')).data;
  } catch {
    return undefined;
  }
}

export async function readRound(id: string): Promise<Round | undefined> {
  const rescued = rescuedRound();
  if (rescued) await saveRound(rescued);
  writeSetting(RESCUED);
  return roundSchema.safeParse(await training.rounds.get(id)).data;
}
