import { zodResolver } from '@hookform/resolvers/zod';
import { useRef, useState, type ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { Dialog } from '../../components/Dialog';
import { Choice, FormError } from '../../components/Form';
import { goToSheet, inTurn } from '../batches/navigation';
import { openBatch } from '../batches/workspace';
import { leaveSample, startReview } from '../recognize/addCards';
import { closeDialog, openDialog } from '../shell/dialogs';
import { messageOf, notify } from '../shell/notices';
import { readSetting, writeSetting } from '../storage/settings';
import { chooseFiles } from '../transfer/chooseFiles';
import { JobFoot } from '../transfer/JobFoot';
import type { JobState } from '../transfer/useWorkerJob';
import { addScans, type ScansResult } from './addScans';
import { inNameOrder, nameOf } from './scanFiles';
import styles from './scans.module.css';

const schema = z.object({
  files: z.array(z.instanceof(File)).check(z.minLength(1, 'Choose some images, or a folder of them.')),
  withOcr: z.boolean(),
});

async function showResult({ ids, report, stoppedAt }: ScansResult): Promise<void> {
  closeDialog();
  if (ids[0]) await goToSheet(openBatch().id, ids[0]).then(startReview);
  const added = ids.length ? `Added ${counted(ids.length, 'scan')}.` : 'No scan was added.';
  const summary = stoppedAt ? `${added} Stopped at ${stoppedAt}: it and those after it were not added.` : added;
  if (!report.length) return notify(summary, { lasting: Boolean(stoppedAt) });
  await openDialog(() => import('../transfer/ReportDialog'), { title: 'Scans report', summary, rows: report });
}

function describe(files: readonly File[]): string {
  const ends = [...new Set([files[0], files.at(-1)])].flatMap((file) => (file ? nameOf(file) : []));
  return files.length ? `${counted(files.length, 'file')}: ${ends.join(' to ')}` : 'Nothing is chosen yet.';
}

export default function ScansDialog({ files: dropped = [] }: { readonly files?: readonly File[] }): ReactElement {
  const { register, handleSubmit, control, setValue, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { files: inNameOrder(dropped), withOcr: readSetting('ocr') !== 'false' },
  });
  const chosen = useWatch({ control, name: 'files' });
  const [state, setState] = useState<Omit<JobState, 'cancel'>>({});
  const running = useRef<AbortController>(undefined);
  const cancel = (): void => running.current?.abort();

  function choose(webkitdirectory: boolean): void {
    const wanted = { multiple: true, accept: 'image/png,image/jpeg', webkitdirectory };
    chooseFiles((files) => setValue('files', inNameOrder(files), { shouldValidate: true }), wanted);
  }
  async function add({ files, withOcr }: z.infer<typeof schema>): Promise<void> {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    writeSetting('ocr', String(withOcr));
    setState({ progress: { doing: 'Starting', done: 0 } });
    try {
      await inTurn(leaveSample);
      const job = { batch: openBatch(), withOcr, signal };
      await showResult(await addScans(files, { ...job, tell: (progress) => setState({ progress }) }));
    } catch (error) {
      setState({ failure: messageOf(error) });
    }
    running.current = undefined;
  }

  return (
    <Dialog title="Add scans" onClose={state.progress ? cancel : closeDialog}>
      <form onSubmit={(event) => void handleSubmit(add)(event)}>
        <p>Each PNG or JPEG image gets a sheet, in the order of their names, and is shown beside it.</p>
        <fieldset className={styles.choosers} disabled={Boolean(state.progress)} aria-label="Images">
          <Button autoFocus={!dropped.length} onClick={() => choose(false)}>
            Choose images…
          </Button>
          <Button onClick={() => choose(true)}>Choose a folder…</Button>
        </fieldset>
        <p role="status">{describe(chosen)}</p>
        <FormError>{formState.errors.files?.message}</FormError>
        <Choice
          type="checkbox"
          label="Read the text and tag it"
          hint="On this computer. Untick for handwritten cards"
          {...register('withOcr')}
        />
        <JobFoot job={{ ...state, cancel }} action="Add scans" autoFocus={dropped.length > 0} />
      </form>
    </Dialog>
  );
}
