import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactElement } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import * as z from 'zod/mini';
import { Dialog } from '../../components/Dialog';
import { Choice, Choices, TextField } from '../../components/Form';
import { ItemList } from '../../components/ItemList';
import { openBatch, sheetStore } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt, notify } from '../shell/notices';
import { useStored } from '../storage/useStored';
import { FormFoot } from './FormFoot';
import { readTemplates, saveTemplate } from './storedTemplates';
import { changePresets } from './templateActions';

const schema = z.object({
  name: z
    .string()
    .check(
      z.trim(),
      z.minLength(1, 'Give the template a name.'),
      z.maxLength(120, 'A name can have 120 characters at most.'),
    ),
  keep: z.array(z.boolean()),
  forBatch: z.boolean(),
});

/** Numbers and titles belong to one book, and would be wrong on the next. */
const ONE_BOOK = /^(00[1358]|01[05]|02[02]|035|245|LDR)/;

export default function SaveTemplateDialog(): ReactElement {
  const { sheet, compiled } = sheetStore.getState();
  const filled = sheet.lines.filter(({ data }) => data.trim());
  const { register, handleSubmit, control, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: {
      name: '',
      keep: filled.map(({ id }) => !ONE_BOOK.test(compiled.lines.get(id)?.numeric ?? '')),
      forBatch: false,
    },
  });
  const typedName = useWatch({ control, name: 'name' }).trim();
  const taken = useStored(readTemplates)?.some(({ name }) => name === typedName);
  const submit = handleSubmit(({ name, keep, forBatch }) => {
    const { entered: _entered, ...boxes } = sheet.boxes;
    const lines = sheet.lines.map((line) => ({ tag: line.tag, data: keep[filled.indexOf(line)] ? line.data : '' }));
    const template = { name, rules: sheet.rules, lines, boxes };
    closeDialog();
    attempt('Save the template', async () => {
      await Promise.all([saveTemplate(template), forBatch && changePresets({ template })]);
      notify(`Saved the template “${name}”.`);
    });
  });
  return (
    <Dialog title="Save as a template" onClose={closeDialog}>
      <form onSubmit={submit}>
        <TextField label="Name" autoFocus error={formState.errors.name?.message} {...register('name')} />
        {taken && <p role="status">This takes the place of the template of the same name.</p>}
        {filled.length > 0 && (
          <Choices legend="Every tag is kept. Keep the text of">
            <ItemList label="Lines with text" items={filled}>
              {(line) => (
                <Choice
                  type="checkbox"
                  label={line.tag}
                  hint={line.data}
                  {...register(`keep.${filled.indexOf(line)}`)}
                />
              )}
            </ItemList>
          </Choices>
        )}
        {sheet.rules === openBatch().rules && (
          <Choice type="checkbox" label="Start this batch’s new sheets with it" {...register('forBatch')} />
        )}
        <FormFoot action={taken ? 'Replace' : 'Save'} />
      </form>
    </Dialog>
  );
}
