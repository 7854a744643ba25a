import type { FormEvent, ReactElement } from 'react';
import { counted } from '../../components/counted';
import { Dialog } from '../../components/Dialog';
import { ItemList } from '../../components/ItemList';
import { crosswalk } from '../../src/crosswalk/crosswalk';
import { RULES_NAMES } from '../../src/record/format';
import { isError } from '../../src/record/problem';
import { compile } from '../../src/worksheet/compile';
import { toWorksheet } from '../../src/worksheet/toWorksheet';
import { underRules } from '../../src/worksheet/underRules';
import { focusSheet } from '../batches/navigation';
import { sheetStore } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { notify } from '../shell/notices';
import { FormFoot } from './FormFoot';

export default function SwitchRulesDialog(): ReactElement {
  const { sheet, compiled, replace } = sheetStore.getState();
  const to = sheet.rules === 'marc2' ? 'marc21' : 'marc2';
  const crossed = sheet.imported ? crosswalk(compiled.record, sheet.rules, to) : undefined;
  const switched = crossed ? toWorksheet(crossed.record, to) : underRules(sheet, to);
  const recoded = Object.entries(crossed ? {} : switched.boxes).filter(([id, value]) => value !== sheet.boxes[id]);
  const errors = compile(switched).problems.filter(isError).length;
  function submit(event: FormEvent): void {
    event.preventDefault();
    closeDialog();
    replace(switched);
    focusSheet();
    notify(`This sheet is now under ${RULES_NAMES[to]} rules. Undo brings it back as it was.`);
  }
  return (
    <Dialog title={`Switch this sheet to ${RULES_NAMES[to]}`} onClose={closeDialog}>
      <form onSubmit={submit}>
        <p>
          {crossed
            ? `The record is converted from ${RULES_NAMES[sheet.rules]}, and its lines are written anew.`
            : `Its lines stay as you typed them, and are read by ${RULES_NAMES[to]} rules.`}{' '}
          {recoded.map(
            ([id, value]) => `Box ${id} changes from ${sheet.boxes[id]} to ${value || 'empty'}, by its meaning. `,
          )}
          It will then have {errors ? counted(errors, 'error') : 'no errors'}.
        </p>
        {crossed?.losses[0] && (
          <>
            <b>What does not carry over</b>
            <ItemList label="What does not carry over" items={crossed.losses}>
              {({ what, detail }) => (
                <span>
                  {what} <small>{detail}</small>
                </span>
              )}
            </ItemList>
          </>
        )}
        <FormFoot action="Switch" autoFocus />
      </form>
    </Dialog>
  );
}
