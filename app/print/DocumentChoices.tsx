import type { ReactElement } from 'react';
import { useFormContext, useFormState, useWatch } from 'react-hook-form';
import { Choice, Choices, FormError } from '../../components/Form';
import { CARD_NAMES, MOST_COPIES, type PrintChoices } from './choices';
import { LabelChoices } from './LabelChoices';
import styles from './print.module.css';

function PaperChoices({ name }: { readonly name: 'paper' | 'cardPaper' }): ReactElement {
  const { register } = useFormContext<PrintChoices>();
  return (
    <Choices legend="Paper">
      <div className={styles.row}>
        <Choice label="Letter" value="letter" {...register(name)} />
        <Choice label="A4" value="a4" {...register(name)} />
        {name === 'cardPaper' && <Choice label="Single cards" value="card" {...register(name)} />}
      </div>
    </Choices>
  );
}

/** The choices that belong to one kind of document. */
export function DocumentChoices(): ReactElement {
  const { register, control } = useFormContext<PrintChoices>();
  const { errors } = useFormState({ control });
  const what = useWatch({ control, name: 'what' });
  const paper = what === 'cards' ? 'cardPaper' : 'paper';
  if (what === 'labels') return <LabelChoices />;
  return (
    <>
      {what === 'proofs' && (
        <Choices legend="Layout">
          <Choice type="checkbox" label="Mark changes" hint="since the last proof" {...register('markChanges')} />
          <Choice type="checkbox" label="Compact run" hint="several sheets a page" {...register('compact')} />
        </Choices>
      )}
      {what === 'cards' && (
        <Choices legend="Kinds of card">
          <div className={styles.thirds}>
            {Object.entries(CARD_NAMES).map(([kind, name]) => (
              <Choice key={kind} type="checkbox" label={name} value={kind} {...register('kinds')} />
            ))}
          </div>
        </Choices>
      )}
      {what === 'worksheets' && (
        <Choices legend="Form">
          <Choice label="Blocked" hint="a space for each field" value="blocked" {...register('form')} />
          <Choice label="Temporary card" hint="yields a 3 × 5 card" value="card" {...register('form')} />
          <label className={styles.row}>
            Copies
            <input
              type="number"
              min={1}
              max={MOST_COPIES}
              aria-invalid={Boolean(errors.copies)}
              {...register('copies', { valueAsNumber: true })}
            />
          </label>
          <FormError>{errors.copies?.message}</FormError>
        </Choices>
      )}
      <PaperChoices key={paper} name={paper} />
    </>
  );
}
