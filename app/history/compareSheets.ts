import { tagOf } from '../../src/print/printSheet';
import { lineChanges } from '../../src/print/proofs/changes';
import { RULES_NAMES } from '../../src/record/format';
import { boxesFor } from '../../src/worksheet/boxes/boxTable';
import { boxName } from '../../src/worksheet/boxes/typedBoxes';
import type { Worksheet } from '../../src/worksheet/worksheet';

/** A line, a box or the rules, in an earlier version and now. A side that lacks it has nothing. */
export interface Compared {
  readonly name: string;
  readonly was?: string;
  readonly now?: string;
}

function lineRows(earlier: Worksheet, sheet: Worksheet): Compared[] {
  return lineChanges(sheet, earlier).flatMap(({ was, now }): Compared[] => {
    if (was && now && tagOf(was) === tagOf(now)) return [{ name: tagOf(now), was: was.data, now: now.data }];
    return [
      ...(was ? [{ name: tagOf(was), was: was.data }] : []),
      ...(now ? [{ name: tagOf(now), now: now.data }] : []),
    ];
  });
}

function boxRows(earlier: Worksheet, sheet: Worksheet): Compared[] {
  return Object.keys({ ...sheet.boxes, ...earlier.boxes }).flatMap((id) => {
    const box = boxesFor(sheet.rules).find((each) => each.id === id);
    const [was, now] = [earlier.boxes[id] || undefined, sheet.boxes[id] || undefined];
    return was === now ? [] : { name: box ? boxName(box) : id, was, now };
  });
}

/** Every keyed line in order, then the boxes and the rules where they differ. */
export function compareSheets(earlier: Worksheet, sheet: Worksheet): Compared[] {
  const rules = { name: 'Rules', was: RULES_NAMES[earlier.rules], now: RULES_NAMES[sheet.rules] };
  return [...lineRows(earlier, sheet), ...boxRows(earlier, sheet), ...(rules.was === rules.now ? [] : [rules])];
}
