import { Dexie, type Table } from 'dexie';
import { newId } from '../storage/rows';

/** What belongs to this browser alone, and so is in no backup. */
export const ownStore = new Dexie('marc-worksheet-backups') as Dexie & {
  browser: Table<string, 'id'>;
  automatic: Table<FileSystemFileHandle, 'file'>;
};

ownStore.version(1).stores({ browser: '', automatic: '' });

/** Tells this browser's edits from a colleague's. It lasts exactly as long as the sheets do. */
export async function browserId(): Promise<string> {
  const fresh = newId();
  try {
    return await ownStore.transaction('rw', ownStore.browser, async () => {
      const id = await ownStore.browser.get('id');
      if (!id) await ownStore.browser.add(fresh, 'id');
      return id ?? fresh;
    });
  } catch {
    // Full storage must not stop a backup. A passing id can only make a later merge keep both sides.
    return fresh;
  }
}
