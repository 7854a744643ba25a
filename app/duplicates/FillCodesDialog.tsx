import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { openBatch, useWorkspace } from '../batches/workspace';
import type { BatchChange } from '../batchwork/changes';
import type { Preview } from '../batchwork/changeSheets';
import { commitChange } from '../batchwork/commitChange';
import { JobDialog } from '../batchwork/JobDialog';
import { PreviewList } from '../batchwork/PreviewList';
import { useBatchJob } from '../batchwork/useBatchJob';

function filling(ids: readonly string[]): BatchChange {
  return { batchId: openBatch().id, ids, label: 'Fill search codes', what: 'search codes' };
}

export default function FillCodesDialog(): ReactElement {
  const job = useBatchJob();
  const { run } = job;
  const [preview, setPreview] = useState<Preview>();

  useEffect(() => {
    void run('Making codes', (jobs, tell) => jobs.preview(filling(useWorkspace.getState().ids), tell)).then(setPreview);
  }, [run]);

  const button = preview && preview.lines > 0 && (
    <Button variant="primary" autoFocus onClick={() => void commitChange(job, filling(preview.ids))}>
      Fill {counted(preview.ids.length, 'sheet')}
    </Button>
  );
  return (
    <JobDialog title="Fill the batch’s search codes" wide job={job} buttons={button}>
      <p>Each MARC II sheet with a title gets its search code, unless it has it already. Keyed codes stay.</p>
      {preview && <PreviewList preview={preview} />}
    </JobDialog>
  );
}
