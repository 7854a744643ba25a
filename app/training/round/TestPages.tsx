import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../../components/Button';
import { counted } from '../../../components/counted';
import { Onward } from '../Onward';
import { Page } from '../Page';
import styles from '../training.module.css';
import type { RoundStore } from './roundStore';

export function TestCover({ store }: { readonly store: RoundStore }): ReactElement {
  const { title, exercises, set, startClock } = useStore(store);
  const lead = `A timed test: ${counted(exercises.length, 'exercise')} in ${counted(set?.minutes ?? 0, 'minute')}.`;
  return (
    <Page title={title} lead={lead}>
      <p className={styles.prose}>
        There are no hints, and your marks come at the end. You may go back to any exercise until you hand in. The clock
        keeps running if you close the page, and when it runs out the test is handed in as it stands.
      </p>
      <div className={styles.buttons}>
        <Onward label="Start the test" run={startClock} />
      </div>
    </Page>
  );
}

/** Has no shortcut, so that one key too many does not end the test. */
export function HandIn({ store }: { readonly store: RoundStore }): ReactElement {
  const { round, turnTo, finish } = useStore(store);
  const { answers } = round;
  const untouched = answers.findIndex(({ sheet }) => !sheet);
  const lead = `You have worked on ${answers.filter(({ sheet }) => sheet).length} of ${counted(answers.length, 'exercise')}.`;
  return (
    <Page title="Ready to hand in?" lead={lead}>
      <div className={styles.buttons}>
        <Button variant="primary" onClick={finish}>
          Hand in the test
        </Button>
        <Button onClick={() => turnTo(Math.max(untouched, 0))}>Go back</Button>
      </div>
    </Page>
  );
}
