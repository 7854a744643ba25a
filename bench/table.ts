type Row = Readonly<Record<string, string | number>>;

/** Prints rows as a Markdown table, headed by the first row's keys. */
export function printTable(rows: readonly Row[]): void {
  const heads = Object.keys(rows[0] ?? {});
  const body = rows.map((row) => heads.map((head) => row[head]?.toLocaleString('en-US') ?? ''));
  const widths = heads.map((head, column) => Math.max(head.length, ...body.map((cells) => cells[column]?.length ?? 0)));
  for (const cells of [heads, widths.map((width) => '-'.repeat(width)), ...body]) {
    console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`);
  }
}

/** A table cell that says whether a figure is under its target. A miss also fails the run. */
export function under(value: number, target: number, unit: string): string {
  if (value >= target) process.exitCode = 1;
  return `under ${target} ${unit}: ${value < target ? 'met' : 'MISSED'}`;
}
