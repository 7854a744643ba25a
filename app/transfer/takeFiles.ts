import { hasBatch } from '../batches/workspace';
import { attempt } from '../shell/notices';
import { onScreen } from '../shell/onScreen';

/** Training and the anatomy screen keep the files given to them: none may reach a real batch from there. */
export function screenKeepsFiles(): boolean {
  return onScreen('training') || onScreen('anatomy');
}

export function canTakeFiles(): boolean {
  return hasBatch() || screenKeepsFiles();
}

/** The one way in for files, whether they were dropped or chosen. */
export function takeFiles(files: File[], entries: readonly FileSystemEntry[] = []): void {
  attempt(screenKeepsFiles() ? 'Open the file' : 'Import', async () => {
    if (onScreen('training')) (await import('../training/drops')).giveToPage(files);
    else if (!onScreen('anatomy')) await (await import('../recognize/takeDrop')).takeDrop(files, entries);
    else if (files[0]) await (await import('../anatomy/openFile')).openFile(files[0]);
  });
}
