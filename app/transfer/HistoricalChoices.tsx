import { useState, type ReactElement } from 'react';
import { useWatch, type UseFormReturn } from 'react-hook-form';
import { Choice, Choices, TextField } from '../../components/Form';
import { EDITION_NAMES, isEdition } from '../../src/crosswalk/editions/edition';
import { orderFault } from '../../src/io/historical';
import type { ExportChoices } from './exportChoices';
import styles from './ExportDialog.module.css';

/** The 1968 Report's own kinds of file. Folded, it still names what is chosen inside. */
export function HistoricalChoices({ form }: { readonly form: UseFormReturn<ExportChoices> }): ReactElement {
  const { register, control, formState } = form;
  const [edition, tape, order] = useWatch({ control, name: ['edition', 'tape', 'order'] });
  const [open, setOpen] = useState(false);
  const chosen = [
    isEdition(edition) && EDITION_NAMES[edition],
    tape !== 'none' && `${tape} tape`,
    order.trim() && `in the order ${order}`,
  ].filter(Boolean);
  const error = formState.isSubmitted ? orderFault(order) : undefined;
  return (
    <details
      className={styles.historical}
      open={open || Boolean(error)}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        Historical formats{chosen.length > 0 && <span className={styles.count}>: {chosen.join(', ')}</span>}
      </summary>
      <div className={styles.columns}>
        <Choices legend="Edition of 1968">
          <Choice label="None" hint="the format above" value="none" {...register('edition')} />
          <Choice
            label={EDITION_NAMES['marc2-1968']}
            hint="12-character leader"
            value="marc2-1968"
            {...register('edition')}
          />
          <Choice
            label={EDITION_NAMES['marc2-supplement']}
            hint="to the letter"
            value="marc2-supplement"
            {...register('edition')}
          />
        </Choices>
        <Choices legend="Tape">
          <Choice label="No tape" hint="a plain file" value="none" {...register('tape')} />
          <Choice label="Unblocked" hint="each record starts afresh" value="unblocked" {...register('tape')} />
          <Choice label="Blocked" hint="2,048 characters a block" value="blocked" {...register('tape')} />
        </Choices>
        <TextField
          label="Local order of fields"
          placeholder="such as 245, 1XX, 6XX"
          error={error}
          {...register('order')}
        />
      </div>
    </details>
  );
}
