import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { Dialog } from '../../components/Dialog';
import { Choice, Choices } from '../../components/Form';
import { ItemList } from '../../components/ItemList';
import { goToSheet } from '../batches/navigation';
import { useWorkspace } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { titleOf, type Summary } from '../storage/rows';
import { useStored } from '../storage/useStored';
import { JobFoot } from './JobFoot';
import { exportSchema, faultySheets, runExport, type ExportChoices } from './runExport';
import { useJob } from './useJob';

const FAULTY_IN = { batch: () => faultySheets('batch'), sheet: () => faultySheets('sheet') };

function FaultySheet({ sheet, busy }: { readonly sheet: Summary; readonly busy: boolean }): ReactElement {
  function open(): void {
    closeDialog();
    attempt('Open sheet', () => goToSheet(sheet.batchId, sheet.id));
  }
  return (
    <>
      <span>
        Sheet {sheet.number}, {titleOf(sheet)} <small>{counted(sheet.errors, 'error')}</small>
      </span>
      <Button small disabled={busy} aria-label={`Open sheet ${sheet.number}`} onClick={open}>
        Open
      </Button>
    </>
  );
}

export default function ExportDialog(start: Pick<ExportChoices, 'scope'>): ReactElement {
  const { batch, ids } = useWorkspace();
  const job = useJob('Nothing was exported.');
  const { register, handleSubmit, control } = useForm<ExportChoices>({
    resolver: zodResolver(exportSchema),
    defaultValues: { scope: start.scope, as: 'mrc', leaveOutErrors: false },
  });
  const scope = useWatch({ control, name: 'scope' });
  const faulty = useStored(FAULTY_IN[scope]) ?? [];
  return (
    <Dialog title="Export" onClose={job.progress ? job.cancel : closeDialog}>
      <form onSubmit={handleSubmit((choices) => attempt('Export', () => runExport(choices, job)))}>
        <Choices legend="What">
          <Choice
            label="The whole batch"
            hint={`${batch?.name}, ${counted(ids.length, 'sheet')}`}
            value="batch"
            {...register('scope')}
          />
          <Choice label="This sheet only" value="sheet" {...register('scope')} />
        </Choices>
        <Choices legend="As">
          <Choice label="MARC file" hint=".mrc, for a library system" value="mrc" {...register('as')} />
          <Choice
            label="Worksheet text"
            hint=".txt, as you typed it, to keep or pass on"
            value="txt"
            {...register('as')}
          />
        </Choices>
        {faulty.length > 0 && (
          <Choices legend={`${counted(faulty.length, 'sheet')} with errors`}>
            <ItemList label="Sheets with errors" items={faulty}>
              {(sheet) => <FaultySheet sheet={sheet} busy={Boolean(job.progress)} />}
            </ItemList>
            <Choice type="checkbox" label="Leave out sheets with errors" {...register('leaveOutErrors')} />
          </Choices>
        )}
        <JobFoot job={job} action="Download" />
      </form>
    </Dialog>
  );
}
