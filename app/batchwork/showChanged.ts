import { relist } from '../batches/listing';
import { inTurn, show } from '../batches/navigation';
import { sheetStore, soundSheet } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { readSheet } from '../storage/sheets';
import { forgetIndex } from './findSheets';

/** Closes the dialog and shows the sheets as they now are. */
export function showChanged(): void {
  closeDialog();
  forgetIndex();
  attempt('Show the change', async () => {
    await inTurn(async () => {
      const open = soundSheet();
      const stored = open && (await readSheet(open.id));
      if (!stored || ('writer' in stored && stored.writer === open.writer)) return;
      show(stored);
      sheetStore.getState().focus();
    });
    await relist({ only: undefined });
  });
}
