import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '../../../components/Button';
import { Dialog, DialogButtons } from '../../../components/Dialog';
import { TextField } from '../../../components/Form';
import { closeDialog } from '../../shell/dialogs';
import { attempt, notify } from '../../shell/notices';
import { visit } from '../address';
import { training } from '../storage/database';
import { deleteLearner, nameTaken, readLearners } from '../storage/learners';
import { learnerSchema, type Learner } from '../storage/rows';

const schema = z.pick(learnerSchema, { name: true });

function Deleting({ learner: { id, name } }: { readonly learner: Learner }): ReactElement {
  async function remove(): Promise<void> {
    closeDialog();
    await deleteLearner(id);
    visit();
    notify(`Deleted the learner ${name}.`);
  }
  return (
    <Dialog title={`Delete ${name}?`} onClose={closeDialog}>
      <p>This learner’s progress, review and unfinished exercises are deleted too. That cannot be undone.</p>
      <DialogButtons>
        <Button autoFocus onClick={closeDialog}>
          Cancel
        </Button>
        <Button variant="primary" onClick={() => attempt('Delete the learner', remove)}>
          Delete the learner
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

export default function LearnerDialog({ learner }: { readonly learner: Learner }): ReactElement {
  const [deleting, setDeleting] = useState(false);
  const { register, handleSubmit, formState, setError } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { name: learner.name },
  });
  async function rename(name: string): Promise<void> {
    const others = (await readLearners()).filter(({ id }) => id !== learner.id);
    const message = nameTaken(name, others);
    if (message) return setError('name', { message });
    await training.learners.update(learner.id, { name });
    closeDialog();
  }
  if (deleting) return <Deleting learner={learner} />;
  return (
    <Dialog title="Rename or delete a learner" onClose={closeDialog}>
      <form onSubmit={handleSubmit(({ name }) => attempt('Rename the learner', () => rename(name)))}>
        <TextField
          label="Name"
          autoFocus
          defaultValue={learner.name}
          onFocus={(event) => event.target.select()}
          error={formState.errors.name?.message}
          {...register('name')}
        />
        <DialogButtons>
          <Button variant="quiet" onClick={() => setDeleting(true)}>
            Delete…
          </Button>
          <Button onClick={closeDialog}>Cancel</Button>
          <Button type="submit" variant="primary">
            Rename
          </Button>
        </DialogButtons>
      </form>
    </Dialog>
  );
}
