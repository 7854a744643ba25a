import { database } from '../storage/database';
import type { StoredSheet } from '../storage/rows';
import { checkSheet } from '../storage/sheets';

const CHUNK = 250;

/** Tells how far the work has got. It throws once the user has cancelled. */
export type Step = (done: number, total: number) => void;

/** Visits the sheets a few hundred at a time. It passes over damaged ones, and gives their count. */
export async function eachChunk(
  ids: readonly string[],
  step: Step,
  visit: (sheets: StoredSheet[]) => void | Promise<void>,
  /** Stand in for sheets that storage has never taken. */
  unsaved: readonly StoredSheet[] = [],
): Promise<number> {
  let damaged = 0;
  for (let done = 0; done < ids.length; done += CHUNK) {
    const some = ids.slice(done, done + CHUNK);
    const rows = await database.sheets.bulkGet(some);
    step(done, ids.length);
    const sheets = some.flatMap((id, index) => {
      const sheet = checkSheet(id, rows[index] ?? unsaved.find((draft) => draft.id === id));
      return 'damage' in sheet ? [] : sheet;
    });
    damaged += some.length - sheets.length;
    const visited = visit(sheets);
    if (visited) await visited;
  }
  step(ids.length, ids.length);
  return damaged;
}
