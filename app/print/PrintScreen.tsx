import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import { Choice, Choices } from '../../components/Form';
import { goToSheet } from '../batches/navigation';
import { useWorkspace } from '../batches/workspace';
import { StorageRefused } from '../keying/Unopenable';
import { attempt } from '../shell/notices';
import type { Batch } from '../storage/rows';
import { DOCUMENTS, firstChoices, printSchema, remember, takesSheets, type PrintChoices } from './choices';
import { DocumentChoices } from './DocumentChoices';
import { cancelOutput, downloadPdf, printInBrowser } from './output';
import { PaperStack } from './PaperStack';
import { Preview } from './Preview';
import styles from './print.module.css';
import { PRINT_FORM } from './printCommand';
import { PrintFoot } from './PrintFoot';
import { compose, endRun, useRun } from './run';
import { SheetChoices } from './SheetChoices';

const NOTHING: Readonly<Record<PrintChoices['only'], string>> = {
  all: 'Nothing has been keyed here yet.',
  unproofed: 'No sheet here is waiting to be proofed.',
  changed: 'No sheet here has changed since its last proof.',
  new: 'No sheet here is waiting for its first proof.',
  proofed: 'No sheet here is marked proofed.',
};

function PrintForm({ batch }: { readonly batch: Batch }): ReactElement {
  const form = useForm<PrintChoices>({
    resolver: zodResolver(printSchema),
    defaultValues: firstChoices(),
    mode: 'onChange',
  });
  const { register, handleSubmit, control, getValues, subscribe, setFocus, setValue } = form;
  const [what, only] = useWatch({ control, name: ['what', 'only'] });
  const busy = useRun((run) => run.progress !== undefined);
  const chosen = useRun((run) => run.tally?.counts[only]);

  useEffect(() => {
    let followed = '';
    function follow(): void {
      // A mistake in a field that has gone out of sight must not hold up another document.
      const { what: shown, copies } = getValues();
      if (shown !== 'worksheets' && !printSchema.shape.copies.safeParse(copies).success)
        setValue('copies', 1, { shouldValidate: true });
      const choices = printSchema.safeParse(getValues()).data;
      if (!choices || JSON.stringify(choices) === followed) return;
      followed = JSON.stringify(choices);
      remember(choices);
      compose(choices);
    }
    follow();
    setFocus('what');
    const unsubscribe = subscribe({ formState: { values: true }, callback: follow });
    return () => {
      unsubscribe();
      cancelOutput();
      endRun();
    };
  }, [getValues, subscribe, setFocus, setValue]);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'Escape') return;
    if (busy) cancelOutput();
    else attempt('Open the worksheet', () => goToSheet(batch.id));
  }

  return (
    <div className={styles.screen} onKeyDown={onKeyDown}>
      <FormProvider {...form}>
        <form name={PRINT_FORM} className={styles.form} noValidate onSubmit={handleSubmit(printInBrowser)}>
          <h2>
            Print <small>{batch.name}</small>
          </h2>
          <div className={styles.scroll}>
            <div className={styles.choices} inert={busy}>
              <Choices legend="What">
                {printSchema.shape.what.options.map((each) => {
                  const { name, hint } = DOCUMENTS[each];
                  return <Choice key={each} label={name} hint={hint} value={each} {...register('what')} />;
                })}
              </Choices>
              {takesSheets({ what }) && <SheetChoices />}
              <DocumentChoices />
            </div>
          </div>
          <PrintFoot proofs={what === 'proofs'} onDownload={handleSubmit(downloadPdf)} />
        </form>
      </FormProvider>
      <Preview
        whenEmpty={
          chosen ? `These sheets give no ${DOCUMENTS[what].name.toLowerCase()} with these choices.` : NOTHING[only]
        }
      />
      <PaperStack />
    </div>
  );
}

export default function PrintScreen(): ReactNode {
  const batch = useWorkspace((state) => state.batch);
  const failure = useWorkspace((state) => state.failure);
  if (failure) return <StorageRefused cause={failure} />;
  return batch && <PrintForm key={batch.id} batch={batch} />;
}
