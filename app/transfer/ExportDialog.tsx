import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { counted } from '../../components/counted';
import { Dialog } from '../../components/Dialog';
import { Choice, Choices } from '../../components/Form';
import { FILE_KINDS } from '../../src/io/fileKinds';
import { RULES_NAMES } from '../../src/record/format';
import { useWorkspace } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { useStored } from '../storage/useStored';
import { exportSchema, fileOptions, KIND_HINTS, rememberedChoices, type ExportChoices } from './exportChoices';
import styles from './ExportDialog.module.css';
import { FaultySheets } from './FaultySheets';
import { JobFoot } from './JobFoot';
import { LossList } from './LossList';
import { deliver, faultySheets, prepareExport, type Prepared } from './runExport';
import { useJob } from './useJob';

const FAULTY_IN = { batch: () => faultySheets('batch'), sheet: () => faultySheets('sheet') };

export default function ExportDialog(start: Pick<ExportChoices, 'scope'>): ReactElement {
  const { batch, ids } = useWorkspace();
  const job = useJob('Nothing was exported.');
  const { register, handleSubmit, control } = useForm<ExportChoices>({
    resolver: zodResolver(exportSchema),
    defaultValues: { scope: start.scope, ...rememberedChoices(), leaveOutErrors: false },
  });
  const [scope, format, kind, leaveOutErrors] = useWatch({
    control,
    name: ['scope', 'format', 'kind', 'leaveOutErrors'],
  });
  const faulty = useStored(FAULTY_IN[scope]) ?? [];
  // A file whose losses are on show. It holds only while the choices are those that made it.
  const [held, hold] = useState<Prepared>();
  const chosen = Object.entries({ scope, format, kind, leaveOutErrors });
  const shown = chosen.every(([name, value]) => held?.choices[name as keyof ExportChoices] === value)
    ? held
    : undefined;

  async function submit(choices: ExportChoices): Promise<void> {
    if (shown) return deliver(shown);
    const prepared = await prepareExport(choices, job);
    if (prepared?.losses.length) hold(prepared);
    else if (prepared) await deliver(prepared);
  }

  return (
    <Dialog title="Export" wide onClose={job.progress ? job.cancel : closeDialog}>
      <form onSubmit={handleSubmit((choices) => attempt('Export', () => submit(choices)))}>
        <div className={styles.columns}>
          <div>
            <Choices legend="What">
              <Choice
                label="The whole batch"
                hint={`${batch?.name}, ${counted(ids.length, 'sheet')}`}
                value="batch"
                {...register('scope')}
              />
              <Choice label="This sheet only" value="sheet" {...register('scope')} />
            </Choices>
            <Choices legend="Format">
              <Choice label="As keyed" hint="each sheet in its own" value="own" {...register('format')} />
              <Choice
                label={RULES_NAMES.marc21}
                hint="what library systems load"
                value="marc21"
                {...register('format')}
              />
              <Choice label={RULES_NAMES.marc2} value="marc2" {...register('format')} />
              {kind === 'txt' && format !== 'own' && <p role="status">Worksheet text is always as keyed.</p>}
            </Choices>
          </div>
          <Choices legend="Kind of file">
            {exportSchema.shape.kind.options.map((each) => {
              const { name, extension } = FILE_KINDS[fileOptions(each).as];
              const hint = `.${extension} ${KIND_HINTS[each]}`;
              return <Choice key={each} label={name} hint={hint} value={each} {...register('kind')} />;
            })}
          </Choices>
        </div>
        {(faulty.length > 0 || shown) && (
          <div className={styles.columns}>
            {faulty.length > 0 && (
              <Choices legend={`${counted(faulty.length, 'sheet')} with errors`}>
                <FaultySheets sheets={faulty} busy={Boolean(job.progress)} />
                <Choice type="checkbox" label="Leave out sheets with errors" {...register('leaveOutErrors')} />
              </Choices>
            )}
            {shown && <LossList losses={shown.losses} />}
          </div>
        )}
        <JobFoot job={job} action={shown ? 'Download anyway' : 'Download'} />
      </form>
    </Dialog>
  );
}
