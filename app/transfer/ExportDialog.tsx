import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { counted } from '../../components/counted';
import { Dialog } from '../../components/Dialog';
import { Choice, Choices, FormError } from '../../components/Form';
import { EDITION_NAMES } from '../../src/crosswalk/editions/edition';
import { FILE_KINDS } from '../../src/io/fileKinds';
import { RULES_NAMES } from '../../src/record/format';
import { useWorkspace } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { useStored } from '../storage/useStored';
import {
  conflictIn,
  exportSchema,
  fileOptions,
  KIND_HINTS,
  rememberedChoices,
  type ExportChoices,
} from './exportChoices';
import styles from './ExportDialog.module.css';
import { FaultySheets } from './FaultySheets';
import { HistoricalChoices } from './HistoricalChoices';
import { JobFoot } from './JobFoot';
import { LossList } from './LossList';
import { deliver, faultySheets, prepareExport, type Prepared } from './runExport';
import { useJob } from './useJob';

const FAULTY_IN = { batch: () => faultySheets('batch'), sheet: () => faultySheets('sheet') };
const PLAIN = { leaveOutErrors: false, edition: 'none', tape: 'none', order: '' } as const;

export default function ExportDialog(start: Pick<ExportChoices, 'scope'>): ReactElement {
  const { batch, ids } = useWorkspace();
  const job = useJob('Nothing was exported.');
  const form = useForm<ExportChoices>({
    resolver: zodResolver(exportSchema),
    defaultValues: { scope: start.scope, ...rememberedChoices(), ...PLAIN },
  });
  const { register, handleSubmit, control } = form;
  // Every choice has a default, so none is missing.
  const current = useWatch({ control }) as ExportChoices;
  const { scope, format, kind, edition } = current;
  const conflict = conflictIn(current);
  const faulty = useStored(FAULTY_IN[scope]) ?? [];
  // A file whose losses are on show. It holds only while the choices are those that made it.
  const [held, hold] = useState<Prepared>();
  const chosen = Object.entries(current);
  const shown = chosen.every(([name, value]) => held?.choices[name as keyof ExportChoices] === value)
    ? held
    : undefined;

  async function submit(choices: ExportChoices): Promise<void> {
    if (conflictIn(choices)) return;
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
              {edition !== 'none' && !conflict && <p role="status">{EDITION_NAMES[edition]} is written instead.</p>}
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
        <HistoricalChoices form={form} />
        <FormError>{conflict}</FormError>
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
