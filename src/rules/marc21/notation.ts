/** A table's lines, each parted at its bars. A line that opens with a bar continues the one above. */
export function tableRows(table: string): string[][] {
  return table
    .trim()
    .replaceAll('\n|', '|')
    .split('\n')
    .map((line) => line.split('|'));
}

/** Tables write a blank as `#`. */
export function withBlanks(code: string): string {
  return code.replaceAll('#', ' ');
}

/** `code Meaning` */
export function codeAndMeaning(item: string): [code: string, meaning: string] {
  const space = item.indexOf(' ');
  return [withBlanks(item.slice(0, space)), item.slice(space + 1)];
}
