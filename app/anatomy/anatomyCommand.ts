import type { Command } from '../commands/command';
import { attempt } from '../shell/notices';

// Listens from the start, so as to be ahead of the importer: a file dropped here is only to be looked at.
for (const type of ['dragover', 'drop'] as const) {
  const onDrag = (event: DragEvent): void => {
    if (!location.hash.startsWith('#/anatomy') || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const [file] = event.dataTransfer.files;
    if (file) attempt('Open the file', async () => (await import('./openFile')).openFile(file));
  };
  window.addEventListener(type, onDrag, true);
}

export const anatomyCommand: Command = {
  id: 'anatomy',
  title: 'Record anatomy',
  group: 'Tools',
  run: () => location.assign('#/anatomy'),
};
