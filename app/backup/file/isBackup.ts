export const EXTENSION = 'mwbackup';

/** The archive's first member, which says what the file is. */
export const LABEL = 'marc-worksheet-backup.json';

/** Where a ZIP archive names its first member. */
const FIRST_NAME_AT = 30;

export async function beginsAsBackup(file: Blob): Promise<boolean> {
  return (await file.slice(FIRST_NAME_AT, FIRST_NAME_AT + LABEL.length).text()) === LABEL;
}

/** True of a renamed backup, and of one too damaged to be told by its content. */
export async function isBackup(file: File): Promise<boolean> {
  return file.name.toLowerCase().endsWith(`.${EXTENSION}`) || beginsAsBackup(file);
}
