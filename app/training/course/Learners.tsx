import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '../../../components/Button';
import { Choice, Choices, TextField } from '../../../components/Form';
import { COURSE } from '../../../src/training/course';
import { openDialog } from '../../shell/dialogs';
import { attempt } from '../../shell/notices';
import { newId } from '../../storage/rows';
import { Page } from '../Page';
import { training } from '../storage/database';
import { chooseLearner, nameTaken } from '../storage/learners';
import { learnerSchema, type Learner } from '../storage/rows';
import styles from '../training.module.css';
import course from './course.module.css';
import { Example } from './Example';

const schema = z.omit(learnerSchema, { id: true });

function NewLearner({ learners }: { readonly learners: readonly Learner[] }): ReactElement {
  const { register, handleSubmit, formState, setError } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { name: '', notation: 'mnemonic' as const },
  });
  const submit = handleSubmit((learner) => {
    const message = nameTaken(learner.name, learners);
    if (message) return setError('name', { message });
    attempt('Add the learner', async () => chooseLearner(await training.learners.add({ id: newId(), ...learner })));
  });
  return (
    <form className={course.box} onSubmit={submit}>
      <h3>New here?</h3>
      <TextField
        label="Your name"
        autoFocus={!learners.length}
        error={formState.errors.name?.message}
        {...register('name')}
      />
      <Choices legend="The tags to learn (you can change later)">
        <Choice label="Mnemonic" hint="MPS, TIL, SUT: easy to remember" value="mnemonic" {...register('notation')} />
        <Choice
          label="Numeric"
          hint="100, 245, 650: as in today’s catalogs"
          value="numeric"
          {...register('notation')}
        />
      </Choices>
      <Button type="submit" variant="primary">
        Begin
      </Button>
    </form>
  );
}

export function Welcome({ learners }: { readonly learners: readonly Learner[] }): ReactElement {
  return (
    <Page
      kicker="Training"
      title="From your first tag to a whole card"
      lead="Short lessons, then practice on the real worksheet. You need know nothing of MARC, and nothing you do here touches a real batch."
    >
      <div className={styles.columns}>
        <div className={styles.stack}>
          {learners.length > 0 && (
            <section aria-label="Learners" className={course.box}>
              <h3>Been here before?</h3>
              <div className={styles.buttons}>
                {learners.map(({ id, name }) => (
                  <Button key={id} onClick={() => chooseLearner(id)}>
                    {name}
                  </Button>
                ))}
              </div>
            </section>
          )}
          <NewLearner learners={learners} />
        </div>
        {COURSE[0] && (
          <div className={course.sample}>
            <Example lesson={COURSE[0]} notation="mnemonic" />
          </div>
        )}
      </div>
    </Page>
  );
}

export function LearnerMenu({ learner }: { readonly learner: Learner }): ReactElement {
  const change = (notation: string): void =>
    attempt(
      'Change the tags',
      async () => void (await training.learners.put(learnerSchema.parse({ ...learner, notation }))),
    );
  const edit = (): void => attempt('Rename or delete', () => openDialog(() => import('./LearnerDialog'), { learner }));
  return (
    <div className={styles.learner}>
      <b>{learner.name}</b>
      <select aria-label="Tags" value={learner.notation} onChange={(event) => change(event.target.value)}>
        <option value="mnemonic">Mnemonic tags</option>
        <option value="numeric">Numeric tags</option>
      </select>
      <Button small variant="quiet" onClick={edit}>
        Rename or delete…
      </Button>
      <Button small variant="quiet" onClick={() => chooseLearner()}>
        Change learner
      </Button>
    </div>
  );
}
