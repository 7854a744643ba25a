import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { DialogButtons } from '../../components/Dialog';
import { closeDialog } from '../shell/dialogs';

export function FormFoot({
  action,
  autoFocus,
}: {
  readonly action: string;
  readonly autoFocus?: boolean;
}): ReactElement {
  return (
    <DialogButtons>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button type="submit" variant="primary" autoFocus={autoFocus}>
        {action}
      </Button>
    </DialogButtons>
  );
}
