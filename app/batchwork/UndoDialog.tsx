import { useCallback, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { listOf } from '../../src/record/words';
import { openBatch } from '../batches/workspace';
import { notify } from '../shell/notices';
import { lastChange } from '../storage/undo';
import { useStored } from '../storage/useStored';
import type { Undone } from './changeSheets';
import { showChanged } from './showChanged';
import { JobDialog } from './JobDialog';
import { useBatchJob } from './useBatchJob';

const MOST_NAMED = 20;

function wordsFor({ restored, edited }: Undone): string {
  const done = `Put back ${counted(restored, 'sheet')}.`;
  if (edited.length === 0) return done;
  const more = edited.length - MOST_NAMED;
  const named = listOf([...edited.slice(0, MOST_NAMED).map(String), ...(more > 0 ? [`${more} more`] : [])], 'and');
  return `${done} Edited since, and left alone: ${edited.length > 1 ? 'sheets' : 'sheet'} ${named}.`;
}

export default function UndoDialog({ batchId = openBatch().id }: { readonly batchId?: string }): ReactElement {
  const job = useBatchJob();
  const change = useStored(useCallback(async () => (await lastChange(batchId)) ?? null, [batchId]));

  async function undo(total: number): Promise<void> {
    const undone = await job.run('Putting sheets back', (jobs, tell) => jobs.undo(batchId, total, tell));
    if (!undone) return;
    showChanged();
    notify(wordsFor(undone), { lasting: undone.edited.length > 0 });
  }

  const button = change && (
    <Button variant="primary" autoFocus onClick={() => void undo(change.count)}>
      Undo
    </Button>
  );
  return (
    <JobDialog title="Undo a change to the batch" job={job} buttons={button}>
      {change === null && <p>This batch has no replace or fix all to undo.</p>}
      {change && (
        <p>
          <strong>{change.label}</strong> changed {counted(change.count, 'sheet')}. Any that you have edited since will
          be left alone.
        </p>
      )}
    </JobDialog>
  );
}
