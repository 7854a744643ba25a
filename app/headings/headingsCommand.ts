import { Dexie } from 'dexie';
import type { Command } from '../commands/command';
import { openDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { HEADINGS_DATABASE } from './databaseName';

export const headingsCommand: Command = {
  id: 'heading-lists',
  title: 'Heading lists…',
  group: 'Tools',
  run: () => openDialog(() => import('./HeadingListsDialog'), {}),
};

/** Someone who has never used a list loads none of the code for them. */
export function resumeHeadingLists(): void {
  attempt('Open the heading lists', async () => {
    // Where storage is refused, the keying screen says so.
    if (await Dexie.exists(HEADINGS_DATABASE).catch(() => false)) (await import('./watchHeadings')).watchHeadings();
  });
}
