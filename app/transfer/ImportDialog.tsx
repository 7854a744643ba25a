import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import * as z from 'zod/mini';
import { counted } from '../../components/counted';
import { Dialog } from '../../components/Dialog';
import { Choice, Choices, TextField } from '../../components/Form';
import { goToSheet } from '../batches/navigation';
import { requireStorage } from '../batches/storageTrouble';
import { openBatch } from '../batches/workspace';
import { closeDialog, openDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { batchName } from '../storage/batches';
import { JobFoot } from './JobFoot';
import type { ImportResult } from './transfer';
import { useJob } from './useJob';

const schema = z.discriminatedUnion('into', [
  z.object({ into: z.literal('new'), name: batchName }),
  z.object({ into: z.literal('open'), name: z.string() }),
]);

async function showResult({ count, repaired, first, report }: ImportResult): Promise<void> {
  closeDialog();
  if (first) await goToSheet(first.batchId, first.id);
  const leftOut = report.filter((row) => row.leftOut).length;
  const imported = count ? `Imported ${counted(count, 'sheet')}.` : 'Nothing was imported.';
  const summary = [
    imported,
    repaired && `${counted(repaired, 'record')} needed repair.`,
    count && leftOut && `${leftOut.toLocaleString('en')} could not be read.`,
  ]
    .filter(Boolean)
    .join(' ');
  await openDialog(() => import('./ReportDialog'), { title: 'Import report', summary, rows: report });
}

export default function ImportDialog({ files }: { readonly files: readonly File[] }): ReactElement {
  const batch = openBatch();
  const job = useJob('Nothing was imported.');
  const { register, handleSubmit, control, formState } = useForm<z.infer<typeof schema>>({
    resolver: zodResolver(schema),
    defaultValues: { into: 'new', name: files[0]?.name.replace(/(?<=.)\.\w+$/, '') },
  });
  const chosen = useWatch({ control, name: 'into' });
  const submit = handleSubmit(async ({ into, name }) => {
    const target = into === 'new' ? { name } : { batchId: batch.id };
    const result = await job.run((jobs, tell) => {
      requireStorage();
      return jobs.importFiles({ files, into: target }, tell);
    });
    if (result) attempt('Show the import', () => showResult(result));
  });
  return (
    <Dialog title="Import" onClose={job.progress ? job.cancel : closeDialog}>
      <form onSubmit={submit}>
        <p>{files.map((file) => file.name).join(', ')}</p>
        <Choices legend="Put the sheets in">
          <Choice label="A new batch" value="new" {...register('into')} />
          <Choice label="The open batch" hint={batch.name} value="open" {...register('into')} />
        </Choices>
        {chosen === 'new' && (
          <TextField label="Name of the new batch" error={formState.errors.name?.message} {...register('name')} />
        )}
        <JobFoot job={job} action="Import" />
      </form>
    </Dialog>
  );
}
