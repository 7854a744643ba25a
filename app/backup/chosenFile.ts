// The File System Access API, which only some browsers have and TypeScript does not describe.
import { EXTENSION } from './file/isBackup';

type Ask = (options: { mode: 'readwrite' }) => Promise<PermissionState>;
type Guarded = FileSystemFileHandle & { queryPermission: Ask; requestPermission: Ask };

const browser = window as { showSaveFilePicker?: (options: object) => Promise<FileSystemFileHandle> };

export function canChooseFile(): boolean {
  return browser.showSaveFilePicker !== undefined;
}

/** Gives nothing if the user thinks better of it. */
export async function pickFile(suggestedName: string): Promise<FileSystemFileHandle | undefined> {
  const types = [{ description: 'MARC Worksheet backup', accept: { 'application/x-mwbackup': [`.${EXTENSION}`] } }];
  try {
    return await browser.showSaveFilePicker?.({ suggestedName, types });
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}

export async function hasLeave(handle: FileSystemFileHandle): Promise<boolean> {
  return (await (handle as Guarded).queryPermission({ mode: 'readwrite' })) === 'granted';
}

export async function askLeave(handle: FileSystemFileHandle): Promise<void> {
  await (handle as Guarded).requestPermission({ mode: 'readwrite' });
}

const CAUSES: Readonly<Record<string, string>> = {
  QuotaExceededError: 'Its disk is full.',
  NotFoundError: 'It has been moved or deleted, or its drive is not connected.',
  NoModificationAllowedError: 'It is read-only, or another program has it open.',
};

/** The browser writes beside the file, and puts that in its place only on `close`. A failure leaves it as it was. */
export async function replaceFile(handle: FileSystemFileHandle, content: Blob): Promise<void> {
  let stream: FileSystemWritableFileStream | undefined;
  try {
    stream = await handle.createWritable();
    await stream.write(content);
    await stream.close();
  } catch (error) {
    await stream?.abort().catch(() => undefined);
    const cause = error instanceof DOMException && CAUSES[error.name];
    throw cause ? new Error(cause, { cause: error }) : error;
  }
}
