import type { Loss } from '../../src/crosswalk/crosswalk';

const SHEETS_NAMED = 5;

/** One kind of loss, over a whole export. */
export interface LossGroup {
  readonly what: string;
  readonly example?: string;
  count: number;
  /** The numbers of the first few sheets. */
  readonly sheets: number[];
}

export interface LossTally {
  add(sheet: number, losses: readonly Loss[]): void;
  /** The commonest first. */
  groups(): LossGroup[];
}

export function createLossTally(): LossTally {
  const groups = new Map<string, LossGroup>();
  return {
    add(sheet, losses) {
      for (const [what, example] of new Map(losses.toReversed().map(({ what, detail }) => [what, detail]))) {
        const group = groups.get(what) ?? { what, example, count: 0, sheets: [] };
        if (group.count++ < SHEETS_NAMED) group.sheets.push(sheet);
        groups.set(what, group);
      }
    },
    groups: () => [...groups.values()].sort((a, b) => b.count - a.count || a.what.localeCompare(b.what)),
  };
}
