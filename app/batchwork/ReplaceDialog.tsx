import { zodResolver } from '@hookform/resolvers/zod';
import { useId, useState, type ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { Choice, TextField } from '../../components/Form';
import { unknownTag } from '../../src/worksheet/replace';
import { isNarrowed, listedIds } from '../batches/listing';
import { openBatch, useWorkspace } from '../batches/workspace';
import styles from './batchwork.module.css';
import type { BatchChange } from './changes';
import type { Preview } from './changeSheets';
import { commitChange } from './commitChange';
import { JobDialog } from './JobDialog';
import { PreviewList } from './PreviewList';
import { useBatchJob } from './useBatchJob';

const schema = z.object({
  find: z.string().check(z.minLength(1, 'Type the text to find.')),
  replace: z.string(),
  tags: z.string().check(
    z.refine((tags) => !unknownTag(tags), {
      error: ({ input }) => `“${unknownTag(String(input))}” is not a tag. Type one such as 650, 6XX or SUT.`,
    }),
  ),
  codes: z.string().check(z.regex(/^[a-z\d\s,$‡ǂ]*$/i, 'Type subfield codes, such as a or x z.')),
  matchCase: z.boolean(),
  scope: z.enum(['batch', 'listed']),
});

type Asked = z.infer<typeof schema>;

function changeOf({ scope, codes, ...rest }: Asked): BatchChange {
  return {
    batchId: openBatch().id,
    ids: scope === 'listed' ? listedIds() : useWorkspace.getState().ids,
    label: `Replace “${rest.find}” with ${rest.replace ? `“${rest.replace}”` : 'nothing'}`,
    what: { ...rest, codes: codes.toLowerCase().replace(/\W/g, '') },
  };
}

export default function ReplaceDialog(): ReactElement {
  const formId = useId();
  const job = useBatchJob();
  const { register, handleSubmit, control, formState } = useForm<Asked>({
    resolver: zodResolver(schema),
    defaultValues: {
      find: '',
      replace: '',
      tags: '',
      codes: '',
      matchCase: false,
      scope: isNarrowed() ? 'listed' : 'batch',
    },
  });
  const { errors } = formState;
  const asked = JSON.stringify(useWatch({ control }));
  const [seen, setSeen] = useState<{ asked: string; change: BatchChange; preview: Preview }>();
  // A preview holds only for the form that it was made from.
  const current = seen?.asked === asked ? seen : undefined;
  const ready = current?.preview.ids.length ? current : undefined;

  const submit = handleSubmit(async (values) => {
    if (ready) return commitChange(job, { ...ready.change, ids: ready.preview.ids });
    const change = changeOf(values);
    const preview = await job.run('Looking through sheets', (jobs, tell) => jobs.preview(change, tell));
    if (preview) setSeen({ asked, change, preview });
  });
  const button = (
    <Button type="submit" form={formId} variant="primary" aria-disabled={Boolean(job.progress)}>
      {ready ? 'Replace all' : 'Preview'}
    </Button>
  );
  return (
    <JobDialog title="Find and replace" wide job={job} buttons={button}>
      <form id={formId} onSubmit={submit}>
        <div className={styles.fields}>
          <TextField label="Find" dir="auto" autoFocus error={errors.find?.message} {...register('find')} />
          <TextField label="Replace with" dir="auto" {...register('replace')} />
          <TextField
            label="In tags"
            placeholder="All, or 650, 6XX, SUT"
            error={errors.tags?.message}
            {...register('tags')}
          />
          <TextField
            label="In subfields"
            placeholder="All, or a x"
            error={errors.codes?.message}
            {...register('codes')}
          />
        </div>
        <div className={styles.options}>
          <Choice type="checkbox" label="Match case" {...register('matchCase')} />
          <div role="radiogroup" aria-label="Sheets to change" className={styles.options}>
            <Choice
              label="The whole batch"
              hint={counted(useWorkspace.getState().ids.length, 'sheet')}
              value="batch"
              {...register('scope')}
            />
            {isNarrowed() && (
              <Choice
                label="The listed sheets"
                hint={counted(listedIds().length, 'sheet')}
                value="listed"
                {...register('scope')}
              />
            )}
          </div>
        </div>
      </form>
      {current && <PreviewList preview={current.preview} />}
    </JobDialog>
  );
}
