import { decodeText } from '../../src/io/decodeText';
import { readFile, UnreadableFile } from '../../src/io/readFile';
import { isBackup } from '../backup/file/isBackup';
import { filesIn } from '../scans/scanFiles';
import { openDialog } from '../shell/dialogs';

const LARGEST_TEXT = 5_000_000;

/** The text of a .txt file that holds neither records nor tagged lines. */
async function untaggedText(file: File): Promise<string | undefined> {
  if (!/\.txt$/i.test(file.name) || file.size > LARGEST_TEXT) return undefined;
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    await readFile(bytes).next();
    return undefined;
  } catch (error) {
    const text = decodeText(bytes);
    return error instanceof UnreadableFile && text.trim() && !text.includes('\0') ? text : undefined;
  }
}

/** Sends what was dropped or chosen to the dialog for its kind: a backup, scans, cards' text, or records. */
export async function takeDrop(dropped: readonly File[], entries: readonly FileSystemEntry[]): Promise<void> {
  const files = entries.some((entry) => entry.isDirectory) ? await filesIn(entries) : dropped;
  if (!files.length) throw new Error('The folder is empty.');
  const backups = await Promise.all(files.map(isBackup));
  const file = files[backups.indexOf(true)];
  if (file && files.length > 1) throw new Error(`“${file.name}” is a backup. Open it by itself.`);
  if (file) return openDialog(() => import('../backup/RestoreDialog'), { file });
  if (files.some((file) => file.type.startsWith('image/')))
    return openDialog(() => import('../scans/ScansDialog'), { files });
  const texts = await Promise.all(files.map(untaggedText));
  if (!texts.every(Boolean)) return openDialog(() => import('../transfer/ImportDialog'), { files });
  return openDialog(() => import('./TagCardDialog'), { text: texts.join('\n-----\n') });
}
