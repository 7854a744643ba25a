import type { Collection } from 'dexie';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { isUnkeyed } from '../templates/prefilled';
import { database } from './database';
import type { StoredSheet, Version } from './rows';
import { sharedEnds } from './sharedEnds';

const MOST_VERSIONS = 30;
const EVERY_MS = 2 * 60_000;
/** More characters than Backspace takes away between two saves. */
const LARGE_CUT = 12;

/** The sheet that this tab is keying, and when its last version was kept or its keying began. */
let keying = { id: '', since: 0 };

/** What a sheet says, for comparing. */
export function contentOf({ rules, lines, boxes }: Worksheet): string {
  return JSON.stringify([rules, lines.map(({ tag, data }) => [tag, data]), boxes]);
}

/** Oldest first. With `lastId`, those of every sheet up to that one. */
export function versionsOf(sheetId: string, lastId = sheetId): Collection<Version, [string, number]> {
  return database.versions.where('[sheetId+at]').between([sheetId, 0], [lastId, Infinity]);
}

/** A version is kept before the first change of a visit, before a large cut, and every so often while keying goes on. */
export function versionIsDue(before: StoredSheet, after: StoredSheet, firstChange: boolean): boolean {
  const now = Date.now();
  if (keying.id !== before.id) keying = { id: before.id, since: now };
  const was = contentOf(before.worksheet);
  // Text that is pasted over is gone too, though the sheet is no shorter.
  const [start, end] = sharedEnds(was, contentOf(after.worksheet));
  const cut = was.length - start - end;
  const due = firstChange || cut >= LARGE_CUT || now - keying.since >= EVERY_MS;
  if (due) keying.since = now;
  return due;
}

/** When each of these sheets' versions was kept. One reading from the first id to the last is quicker than one each. */
async function timesOf(ids: readonly string[]): Promise<Map<string, number[]>> {
  const times = new Map(ids.toSorted().map((id): [string, number[]] => [id, []]));
  const [first = '', ...others] = times.keys();
  for (const [id, at] of await versionsOf(first, others.at(-1)).primaryKeys()) times.get(id)?.push(at);
  return times;
}

/** Keeps each sheet as it reads. Of too many, the first stays: it is the sheet as imported, or as first keyed. */
export async function keepVersions(sheets: readonly StoredSheet[]): Promise<void> {
  const keyed = sheets.filter(({ worksheet }) => !isUnkeyed(worksheet));
  const times = await timesOf(keyed.map(({ id }) => id));
  const versions = keyed.map(({ id, worksheet }) => {
    // The clock may have been set back.
    const at = Math.max(Date.now(), (times.get(id)?.at(-1) ?? 0) + 1);
    return { sheetId: id, at, worksheet };
  });
  await database.versions.bulkPut(versions);
  await database.versions.bulkDelete(
    [...times].flatMap(([id, all]) => all.slice(1, 2 - MOST_VERSIONS).map((at): [string, number] => [id, at])),
  );
}
