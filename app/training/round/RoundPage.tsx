import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { messageOf } from '../../shell/notices';
import { addressOf } from '../address';
import { Page } from '../Page';
import type { Learner } from '../storage/rows';
import { ExercisePage } from './ExercisePage';
import { openRound, REVIEW } from './openRound';
import { RoundHead } from './RoundHead';
import { createRoundStore, type RoundStore } from './roundStore';
import { Summary } from './Summary';
import { HandIn, TestCover } from './TestPages';

function Stage({ store, learner }: { readonly store: RoundStore; readonly learner: Learner }): ReactElement {
  const { round, exercises, isTest } = useStore(store);
  const [exercise, answer] = [exercises[round.place], round.answers[round.place]];
  if (round.finished) return <Summary store={store} learner={learner} />;
  if (isTest && !round.ends) return <TestCover store={store} />;
  return (
    <>
      <RoundHead store={store} />
      {exercise && answer ? (
        <ExercisePage
          key={`${round.place} ${learner.notation}`}
          store={store}
          exercise={exercise}
          answer={answer}
          notation={learner.notation}
        />
      ) : (
        <HandIn store={store} />
      )}
    </>
  );
}

/** The work in hand. Give it a `key`, so that another source or learner starts it anew. */
export function RoundPage({ learner, source }: { readonly learner: Learner; readonly source: string }): ReactNode {
  const [opened, setOpened] = useState<RoundStore | string>();
  useEffect(() => {
    const nothing = source === REVIEW ? 'Nothing is due for review.' : 'No lesson or set here has this address.';
    openRound(learner.id, source).then(
      (work) => setOpened(work ? createRoundStore(work) : nothing),
      (error: unknown) => setOpened(`These exercises did not open. ${messageOf(error)}`),
    );
  }, [learner.id, source]);
  if (typeof opened !== 'string') return opened && <Stage store={opened} learner={learner} />;
  return (
    <Page title="No exercises" lead={opened}>
      <a href={addressOf()}>Back to the course</a>
    </Page>
  );
}
