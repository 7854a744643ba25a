import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '../../components/Button';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { TextField } from '../../components/Form';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { batchName } from '../storage/batches';
import { createBatch, freeBatchName, renameBatch } from './batchActions';
import { openBatch } from './workspace';

const schema = z.object({ name: batchName });

export default function BatchNameDialog({ rename }: { readonly rename?: boolean }): ReactElement {
  const title = rename ? 'Rename batch' : 'New batch';
  const { register, handleSubmit, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { name: rename ? openBatch().name : freeBatchName() },
  });
  const submit = handleSubmit(({ name }) => {
    closeDialog();
    attempt(title, () => (rename ? renameBatch(name) : createBatch(name)));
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
