/** One line of a card. */
export interface Row {
  readonly indent: number;
  readonly text: string;
  /** True when a blank line stands above it. */
  readonly spaced: boolean;
}

/** The lines that hold anything, rid of the characters that no record can hold. */
export function rowsOf(card: string): Row[] {
  const lines = card
    .replace(/[\p{Cs}\p{Noncharacter_Code_Point}]/gu, '\uFFFD')
    .split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/)
    .map((line) => line.replace(/\t/g, '    ').replace(/\p{Cc}|[^\S ]/gu, ' '));
  const rows = lines.flatMap((line, index) =>
    line.trim() ? { indent: line.search(/\S/), text: line.trim(), spaced: lines[index - 1]?.trim() === '' } : [],
  );
  const isDoubleSpaced =
    rows.slice(1).every((row) => row.spaced) &&
    rows.some((row) => /^(?![ivxlc]+\b|p\. |pages)\p{Ll}{2}/u.test(row.text));
  return isDoubleSpaced ? rows.map((row) => ({ ...row, spaced: false })) : rows;
}
