import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { ItemList } from '../../components/ItemList';
import { RULES_NAMES } from '../../src/record/format';
import { openBatch } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt, notify } from '../shell/notices';
import { useStored } from '../storage/useStored';
import { deleteTemplate, readTemplates, saveTemplate } from './storedTemplates';
import type { Template } from './template';
import { changePresets, startSheetFrom } from './templateActions';
import styles from './templates.module.css';

function chooseForBatch(template?: Template): void {
  closeDialog();
  attempt('Choose the template', async () => {
    await changePresets({ template });
    notify(`New sheets in this batch start with ${template ? `“${template.name}”` : 'the usual lines'}.`);
  });
}

function chooseForSheet(template: Template): void {
  closeDialog();
  attempt('New sheet', () => startSheetFrom(template));
}

function remove(template: Template): void {
  closeDialog();
  attempt('Delete the template', async () => {
    await deleteTemplate(template);
    notify(`Deleted the template “${template.name}”.`, {
      action: { label: 'Undo', run: () => saveTemplate(template) },
    });
  });
}

export default function TemplatesDialog({ purpose }: { readonly purpose: 'batch' | 'sheet' }): ReactElement {
  const batch = openBatch();
  const forBatch = purpose === 'batch';
  const templates = useStored(readTemplates)?.filter(({ rules }) => !forBatch || rules === batch.rules);
  return (
    <Dialog title={forBatch ? 'Template for this batch' : 'New sheet from a template'} onClose={closeDialog}>
      {forBatch && <p>New sheets now start with {batch.template ? `“${batch.template.name}”` : 'the usual lines'}.</p>}
      {templates?.length === 0 && (
        <p>
          There are no {forBatch && RULES_NAMES[batch.rules]} templates yet. Set up a sheet as you want it, then choose{' '}
          <b>Save as a template</b> from the Sheet menu.
        </p>
      )}
      {templates?.[0] && (
        <ItemList label="Templates" items={templates}>
          {(template) => (
            <>
              <span>
                {template.name}
                <small>
                  {RULES_NAMES[template.rules]}: {template.lines.map(({ tag }) => tag).join(' · ')}
                </small>
              </span>
              <span className={styles.actions}>
                <Button
                  small
                  autoFocus={template === templates[0]}
                  aria-label={`Use ${template.name}`}
                  onClick={() => (forBatch ? chooseForBatch : chooseForSheet)(template)}
                >
                  Use
                </Button>
                <Button small variant="quiet" aria-label={`Delete ${template.name}`} onClick={() => remove(template)}>
                  Delete
                </Button>
              </span>
            </>
          )}
        </ItemList>
      )}
      <DialogButtons>
        {forBatch && batch.template && <Button onClick={() => chooseForBatch()}>Use no template</Button>}
        <Button onClick={closeDialog}>Close</Button>
      </DialogButtons>
    </Dialog>
  );
}
