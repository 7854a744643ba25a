export interface Numbering {
  /** Every sheet's number, by id. */
  readonly numbers: Map<string, number>;
  readonly nextNumber: number;
}

/**
 * Gives each sheet of a shared batch a number of its own. Where two have the same, the one begun first keeps it.
 * Sides do not matter, and numbers only rise, so two people who restore each other's backups end with the same.
 */
export function settleNumbers(ours: Numbering, theirs: Numbering): Numbering {
  const wanted = new Map(ours.numbers);
  for (const [id, number] of theirs.numbers) wanted.set(id, Math.max(number, wanted.get(id) ?? 0));
  const inOrder = [...wanted].sort(([a, first], [b, second]) => first - second || (a < b ? -1 : 1));
  let nextNumber = Math.max(ours.nextNumber, theirs.nextNumber, (inOrder.at(-1)?.[1] ?? 0) + 1);
  const numbers = new Map(
    inOrder.map(([id, number], index) => [id, number === inOrder[index - 1]?.[1] ? nextNumber++ : number]),
  );
  return { numbers, nextNumber };
}
