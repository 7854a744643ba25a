/** Nothing can be read from a file. The message is one plain sentence. */
export class UnreadableFile extends Error {
  override readonly name = 'UnreadableFile';
}

/** One record cannot be written as it stands. The message names the cause; other records are not affected. */
export class RecordRefused extends Error {
  override readonly name = 'RecordRefused';
}
