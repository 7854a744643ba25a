import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { Button } from '../../../components/Button';
import { counted } from '../../../components/counted';
import { Choice, Choices, FormError, TextField } from '../../../components/Form';
import form from '../../../components/Form.module.css';
import { writeSet } from '../../../src/training/exerciseSet';
import { EXERCISE_KINDS } from '../../../src/training/lesson';
import { useWorkspace } from '../../batches/workspace';
import { attempt } from '../../shell/notices';
import { download, safeFileName } from '../../transfer/download';
import { rememberSet } from './collected';
import { choicesSchema, KIND_NAMES, type SetChoices } from './setChoices';
import { SetPreview } from './SetPreview';
import styles from './trainer.module.css';
import { useDrawnSet } from './useDrawnSet';

const USUAL: Omit<SetChoices, 'batchId'> = { title: '', kinds: ['card', 'proof'], count: '10', seed: '1', minutes: '' };

export function SetMaker({ batchId }: { readonly batchId: string }): ReactElement {
  const batches = useWorkspace((state) => state.batches).filter(({ trashed }) => !trashed);
  const [outcome, setOutcome] = useState('');
  const {
    register,
    handleSubmit,
    control,
    formState: { errors },
  } = useForm<SetChoices>({
    resolver: zodResolver(choicesSchema),
    defaultValues: { ...USUAL, batchId },
    mode: 'onChange',
  });
  const choices = { ...USUAL, batchId, ...useWatch({ control }) };
  const { draw, ...drawing } = useDrawnSet(choices);

  async function save(sound: SetChoices): Promise<void> {
    const { set } = await draw(sound);
    if (set.exercises.length === 0) return setOutcome('Nothing was saved: this batch gives no exercises.');
    const name = safeFileName(set.title, 'set.json');
    download(writeSet(set), name);
    setOutcome(`Saved ${counted(set.exercises.length, 'exercise')} as “${name}”. Learners open it on the Course page.`);
    await rememberSet(set);
  }

  return (
    <div className={styles.maker}>
      <form
        aria-label="Make a set"
        className={styles.paper}
        noValidate
        onSubmit={handleSubmit((sound) => attempt('Save the set', () => save(sound)))}
      >
        <TextField label="Title" error={errors.title?.message} {...register('title')} />
        <label className={form.field}>
          <span className={form.label}>From the batch</span>
          <select className={form.input} {...register('batchId')}>
            {batches.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <Choices legend="Kinds of exercise">
          <div className={styles.kinds}>
            {EXERCISE_KINDS.map((kind) => (
              <Choice key={kind} type="checkbox" label={KIND_NAMES[kind]} value={kind} {...register('kinds')} />
            ))}
          </div>
          <FormError>{errors.kinds?.message}</FormError>
        </Choices>
        <div className={styles.numbers}>
          <TextField label="How many" inputMode="numeric" error={errors.count?.message} {...register('count')} />
          <TextField label="Seed" error={errors.seed?.message} {...register('seed')} />
          <TextField
            label="Minutes"
            inputMode="numeric"
            placeholder="No limit"
            error={errors.minutes?.message}
            {...register('minutes')}
          />
        </div>
        <p className={styles.hint}>
          Another seed draws other sheets and plants other errors. Minutes make it a timed test, with no hints.
        </p>
        <div className={styles.buttons}>
          <Button type="submit" variant="primary">
            Save the {choices.minutes.trim() ? 'test' : 'set'} as a file
          </Button>
        </div>
        <p role="status">{outcome}</p>
      </form>
      <SetPreview {...drawing} asked={Number(choices.count)} />
    </div>
  );
}
