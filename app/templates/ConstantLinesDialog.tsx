import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactElement } from 'react';
import { useFieldArray, useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Choice, TextField } from '../../components/Form';
import { isKnownTag } from '../../src/worksheet/suggestTags';
import { openBatch } from '../batches/workspace';
import { closeDialog, openDialog } from '../shell/dialogs';
import { attempt, notify } from '../shell/notices';
import { JobFoot } from '../transfer/JobFoot';
import { useJob } from '../transfer/useJob';
import { changePresets } from './templateActions';
import styles from './templates.module.css';

const lineSchema = z.object({ tag: z.string().check(z.trim()), data: z.string().check(z.trim()) }).check(
  z.refine(({ tag, data }) => !data || isKnownTag(tag, openBatch().rules), {
    path: ['tag'],
    message: 'Give a tag, such as 852.',
  }),
);

const schema = z.object({ lines: z.array(lineSchema), existing: z.boolean() });

const USUAL = [
  { tag: '040', data: '' },
  { tag: '852', data: '' },
];

const EXAMPLES: Readonly<Record<string, string>> = { '040': 'Your code $c Your code', '852': 'Your library $b Stacks' };

export default function ConstantLinesDialog(): ReactElement {
  const batch = openBatch();
  const job = useJob('The lines are saved for new sheets.');
  const { register, handleSubmit, control, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { lines: batch.constantLines?.length ? batch.constantLines : USUAL, existing: false },
  });
  const { fields, append } = useFieldArray({ control, name: 'lines' });

  async function save({ lines, existing }: z.infer<typeof schema>): Promise<void> {
    const constantLines = lines.filter(({ data }) => data);
    if (!existing || !constantLines.length) {
      closeDialog();
      await changePresets({ constantLines });
      return notify(
        constantLines.length ? 'New sheets in this batch get these lines.' : 'This batch has no constant lines.',
      );
    }
    await changePresets({ constantLines });
    const preview = await job.run((jobs, tell) => jobs.previewConstants(batch.id, constantLines, tell));
    if (preview) await openDialog(() => import('./AddConstantsDialog'), preview);
  }

  return (
    <Dialog title="Constant lines" onClose={job.progress ? job.cancel : closeDialog}>
      <form onSubmit={handleSubmit((values) => attempt('Save the constant lines', () => save(values)))}>
        <p>Every new sheet in “{batch.name}” gets these lines. A line with no data is dropped.</p>
        {fields.map(({ id, tag }, index) => (
          <div key={id} className={styles.line}>
            <TextField
              label={`Tag ${index + 1}`}
              error={formState.errors.lines?.[index]?.tag?.message}
              {...register(`lines.${index}.tag`)}
            />
            <TextField
              label={`Data ${index + 1}`}
              dir="auto"
              autoFocus={index === 0}
              placeholder={EXAMPLES[tag]}
              {...register(`lines.${index}.data`)}
            />
          </div>
        ))}
        <div>
          <Button small onClick={() => append({ tag: '', data: '' })}>
            Another line
          </Button>
        </div>
        <Choice
          type="checkbox"
          label="Add them to the sheets already keyed"
          hint="You see the changes first"
          {...register('existing')}
        />
        <JobFoot job={job} action="Save" autoFocus={false} />
      </form>
    </Dialog>
  );
}
