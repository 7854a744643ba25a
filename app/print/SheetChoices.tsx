import type { ReactElement } from 'react';
import { useFormContext } from 'react-hook-form';
import { counted } from '../../components/counted';
import { Choice, Choices } from '../../components/Form';
import { isNarrowed, useListing } from '../batches/listing';
import { soundSheet, useWorkspace } from '../batches/workspace';
import { printSchema, type PrintChoices } from './choices';
import styles from './print.module.css';
import { useRun } from './run';
import type { Only } from './selection';

const ONLY: Readonly<Record<Only, string>> = {
  all: 'All',
  unproofed: 'Only those not proofed',
  changed: 'Only those changed since the last proof',
  new: 'Only those that have had no proof',
  proofed: 'Only those proofed',
};

export function SheetChoices(): ReactElement {
  const { register } = useFormContext<PrintChoices>();
  const inBatch = useWorkspace((state) => state.ids.length);
  const number = useWorkspace((state) => soundSheet(state)?.number);
  const found = useListing((state) => state.found);
  const narrowed = useListing(isNarrowed);
  const tally = useRun((run) => run.tally);
  return (
    <Choices legend="Which sheets">
      <div className={styles.row}>
        <Choice label="The batch" hint={counted(inBatch, 'sheet')} value="batch" {...register('scope')} />
        {(found ?? narrowed) && (
          <Choice
            label="As listed"
            hint={found && counted(found.length, 'sheet')}
            value="listed"
            {...register('scope')}
          />
        )}
        <Choice label="This sheet" hint={number ? `no. ${number}` : ''} value="sheet" {...register('scope')} />
      </div>
      <label className={styles.row}>
        Of these
        <select {...register('only')}>
          {printSchema.shape.only.options.map((only) => (
            <option key={only} value={only}>
              {ONLY[only]}
              {tally && ` (${tally.counts[only].toLocaleString('en')})`}
            </option>
          ))}
        </select>
      </label>
      {tally && tally.blank + tally.damaged > 0 && (
        <p className={styles.hint}>
          {tally.blank > 0 && `Skips ${counted(tally.blank, 'blank sheet')}. `}
          {tally.damaged > 0 && `Leaves out ${counted(tally.damaged, 'sheet')} damaged in storage.`}
        </p>
      )}
    </Choices>
  );
}
