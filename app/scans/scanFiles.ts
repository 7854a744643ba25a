import { checkImage, DAMAGED } from '../../src/recognize/ocr/imageSize';

const SYSTEM_FILE = /(^|\/)(\.[^/]*|thumbs\.db|desktop\.ini)$/i;

/** A file's name, with its folders if it came in one. */
export function nameOf(file: File): string {
  return file.webkitRelativePath || file.name;
}

/** card2 before card10, and without the files that a system keeps in every folder. */
export function inNameOrder(files: readonly File[]): File[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  // Without its ending, card1 comes before card1-back.
  const stem = (file: File): string => nameOf(file).replace(/\.\w+$/, '');
  return files.filter((file) => !SYSTEM_FILE.test(nameOf(file))).sort((a, b) => compare(stem(a), stem(b)));
}

async function entriesOf(reader: FileSystemDirectoryReader): Promise<FileSystemEntry[]> {
  // A folder gives its entries a hundred at a time.
  const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  return some.length ? [...some, ...(await entriesOf(reader))] : [];
}

async function filesOf(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isDirectory) return filesIn(await entriesOf((entry as FileSystemDirectoryEntry).createReader()));
  const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  return [new File([file], entry.fullPath.slice(1), { type: file.type })];
}

/** Every file of a drop, through its folders. */
export async function filesIn(entries: readonly FileSystemEntry[]): Promise<File[]> {
  return (await Promise.all(entries.map(filesOf))).flat();
}

/** The file's image, copied so that it outlasts the file. Throws, saying why, if it cannot be shown. */
export async function checkedImage(file: File): Promise<Blob> {
  await checkImage(file);
  const image = new Blob([await file.arrayBuffer()], { type: file.type === 'image/png' ? file.type : 'image/jpeg' });
  const decoded = await createImageBitmap(image).catch(() => undefined);
  if (!decoded) throw new Error(DAMAGED);
  decoded.close();
  return image;
}
