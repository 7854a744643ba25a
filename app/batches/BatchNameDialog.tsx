import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '../../components/Button';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { Choice, Choices, TextField } from '../../components/Form';
import { RULES, RULES_NAMES } from '../../src/record/format';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { batchName } from '../storage/batches';
import { createBatch, freeBatchName, renameBatch } from './batchActions';
import { openBatch } from './workspace';

const schema = z.object({ name: batchName, rules: z.enum(RULES) });

const HINTS = { marc2: 'the format of 1968; it also exports as MARC 21', marc21: 'today’s format' };

export default function BatchNameDialog({ rename }: { readonly rename?: boolean }): ReactElement {
  const title = rename ? 'Rename batch' : 'New batch';
  const { register, handleSubmit, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { name: rename ? openBatch().name : freeBatchName(), rules: openBatch().rules },
  });
  const submit = handleSubmit(({ name, rules }) => {
    closeDialog();
    attempt(title, () => (rename ? renameBatch(name) : createBatch(name, rules)));
  });
  return (
    <Dialog title={title} onClose={closeDialog}>
      <form onSubmit={submit}>
        <TextField
          label="Name"
          autoFocus
          defaultValue={formState.defaultValues?.name}
          onFocus={(event) => event.target.select()}
          error={formState.errors.name?.message}
          {...register('name')}
        />
        {!rename && (
          <Choices legend="Key it under">
            {RULES.map((rules) => (
              <Choice key={rules} label={RULES_NAMES[rules]} hint={HINTS[rules]} value={rules} {...register('rules')} />
            ))}
          </Choices>
        )}
        <DialogButtons>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button type="submit" variant="primary">
            {rename ? 'Rename' : 'Create'}
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
