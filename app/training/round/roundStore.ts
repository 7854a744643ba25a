import { createStore, type StoreApi } from 'zustand/vanilla';
import { grade } from '../../../src/training/grade';
import type { Exercise } from '../../../src/training/lesson';
import type { Worksheet } from '../../../src/worksheet/worksheet';
import { attempt } from '../../shell/notices';
import { saveRound } from '../storage/rounds';
import type { Answer, Round } from '../storage/rows';
import type { Work } from './openRound';

/** A longer pause than this is time away from the desk. */
const LONGEST_PAUSE_MS = 180_000;

interface RoundState extends Work {
  readonly isTest: boolean;
  readonly amend: (change: Partial<Answer>) => void;
  readonly check: (sheet: Worksheet) => void;
  /** Shows the answer. Before any check, that counts as a miss. */
  readonly giveUp: () => void;
  readonly turnTo: (place: number) => void;
  readonly startClock: () => void;
  readonly finish: () => void;
  readonly restart: () => void;
}

export type RoundStore = StoreApi<RoundState>;

type Revision = (answer: Answer, exercise: Exercise) => Answer;

/** The answer with its first try recorded. With no sheet, nothing was answered. */
function tried(answer: Answer, exercise: Exercise, sheet?: Worksheet): Answer {
  if (answer.attempt) return answer;
  const graded = sheet && grade(exercise, sheet);
  const first: Answer['attempt'] = {
    exerciseId: exercise.id,
    topic: exercise.topic,
    kind: exercise.kind,
    score: graded?.score ?? 0,
    seconds: Math.ceil(answer.seconds),
    hints: answer.hints,
    at: new Date().toISOString(),
    faults: graded?.marks.map(({ kind }) => kind).filter((kind) => kind !== 'right') ?? ['missing'],
  };
  return { ...answer, attempt: first };
}

export function createRoundStore(work: Work): RoundStore {
  const { exercises, set } = work;
  let lastActed = Date.now();

  return createStore<RoundState>()((setState, get) => {
    function save(change: Partial<Round>): void {
      const round = { ...get().round, ...change };
      lastActed = Date.now();
      setState({ round });
      attempt('Save your practice', () => saveRound(round));
    }
    /** The answers, with the time since the last key given to the one in hand. */
    function answersWith(change: Revision = (answer) => answer): Answer[] {
      const { answers, place } = get().round;
      const [answer, exercise] = [answers[place], exercises[place]];
      if (!answer || !exercise) return answers;
      const seconds = answer.seconds + Math.min(Math.max(Date.now() - lastActed, 0), LONGEST_PAUSE_MS) / 1000;
      return answers.with(place, change({ ...answer, seconds }, exercise));
    }
    const revise = (change: Revision): void => save({ answers: answersWith(change) });

    return {
      ...work,
      isTest: Boolean(set?.minutes),
      amend: (change) => revise((answer) => ({ ...answer, ...change })),
      check: (sheet) =>
        revise((answer, exercise) => ({ ...tried(answer, exercise, sheet), sheet, graded: sheet, checked: true })),
      giveUp: () =>
        revise((answer, exercise) => ({
          ...tried(answer, exercise),
          checked: answer.checked || undefined,
          shown: true,
        })),
      turnTo: (place) => save({ answers: answersWith(), place }),
      startClock: () => save({ ends: Date.now() + (set?.minutes ?? 0) * 60_000 }),
      finish() {
        const { ends = Infinity, finished } = get().round;
        if (finished) return;
        // A trainer is told of every exercise; in a lesson, one passed over simply stays to be done.
        const answers = answersWith().map((answer, place) => {
          const exercise = exercises[place];
          return set && exercise ? tried(answer, exercise, answer.sheet) : answer;
        });
        save({ answers, finished: Math.min(Date.now(), ends) });
      },
      restart() {
        const answers = get().round.answers.map(({ source, exerciseId }) => ({
          source,
          exerciseId,
          seconds: 0,
          hints: 0,
        }));
        save({ answers, place: 0, started: Date.now(), finished: undefined });
      },
    };
  });
}
