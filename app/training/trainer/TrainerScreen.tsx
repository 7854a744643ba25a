import { useCallback, useState, type ReactElement } from 'react';
import { useWorkspace } from '../../batches/workspace';
import { attempt } from '../../shell/notices';
import { addressOf, useAddress, visit } from '../address';
import { useDrops } from '../drops';
import { Page } from '../Page';
import { collect, type Intake } from './collected';
import { ResultsDesk } from './ResultsDesk';
import { SetMaker } from './SetMaker';
import styles from './trainer.module.css';

export default function TrainerScreen(): ReactElement {
  const collecting = useAddress()[1] === 'results';
  const batchId = useWorkspace((state) => state.batch?.id);
  const [intake, setIntake] = useState<Intake>();
  const take = useCallback((files: File[]) => {
    if (files.length === 0) return;
    visit('trainer', 'results');
    attempt('Collect results', async () => setIntake(await collect(files)));
  }, []);
  useDrops(take);
  return (
    <Page title="For trainers">
      <nav aria-label="For trainers" className={styles.parts}>
        <a href={addressOf('trainer')} aria-current={collecting ? undefined : 'page'}>
          Make a set
        </a>
        <a href={addressOf('trainer', 'results')} aria-current={collecting ? 'page' : undefined}>
          Collect results
        </a>
      </nav>
      {/* Kept while it is out of sight, so that a look at the results does not clear the form. */}
      <div hidden={collecting}>{batchId && <SetMaker batchId={batchId} />}</div>
      {collecting && <ResultsDesk intake={intake} onFiles={take} />}
    </Page>
  );
}
