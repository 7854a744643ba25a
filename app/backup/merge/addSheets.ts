import { database } from '../../storage/database';
import { checkSheet } from '../../storage/sheets';
import type { PackedSheet } from '../file/format';
import { withEdits } from '../lineage';
import { copyId, originalId } from './copyId';
import { ourSide, say, theirSide, type Merging } from './merging';
import { claimNumber } from './numbers';
import { countAdded } from './report';
import { under } from './sheetWrites';
import { readAlike } from './verdict';

function add({ sheet, trashed, edits, versions, scan }: PackedSheet, { writes, changed }: Merging): void {
  writes.put(withEdits({ ...sheet, worksheet: under(sheet.id, sheet.worksheet) }, edits), trashed);
  writes.remember(sheet, [], versions);
  if (scan) writes.scans.set(sheet.id, scan);
  if (!trashed) changed.add(sheet.batchId);
}

/** A colleague's copy of our side of a conflict is not needed while we have the sheet itself. */
async function copiesOurs(theirs: PackedSheet, merging: Merging): Promise<boolean> {
  const id = originalId(theirs.sheet.id);
  if (!id) return false;
  const original = checkSheet(id, merging.writes.waiting(id) ?? (await database.sheets.get(id)));
  return !('damage' in original) && readAlike(await ourSide(original, merging), theirSide(theirs));
}

/** Adds a sheet that is not here, under its own number if no sheet here has that. */
export async function addArrival(theirs: PackedSheet, merging: Merging): Promise<void> {
  const { report, into } = merging;
  const { id, number } = theirs.sheet;
  const reserved = into.reserved.get(id);
  if (reserved) return add({ ...theirs, sheet: { ...theirs.sheet, number: reserved } }, merging);
  if (await copiesOurs(theirs, merging)) return void report.sheets.same++;
  const sheet = { ...theirs.sheet, number: claimNumber(into, number) };
  add({ ...theirs, sheet }, merging);
  countAdded(report, 'sheets');
  if (sheet.number === number) return;
  report.sheets.renumbered++;
  say(merging, sheet, `Renumbered. It was sheet ${number} in the backup, a number that another sheet has here.`);
}

/** Whether this version has been set beside ours before, here or by a colleague. */
export function isKeptBeside(theirs: PackedSheet, { into }: Merging): boolean {
  const id = copyId(theirs.sheet.id, theirSide(theirs));
  return into.here.has(id) || into.places.has(id);
}

/** Stores the backup's side of a conflict as a sheet of its own, once. Gives its number. */
export function keepBeside(theirs: PackedSheet, merging: Merging): number | undefined {
  if (isKeptBeside(theirs, merging)) return void merging.report.sheets.same++;
  const number = merging.into.batch.nextNumber++;
  const id = copyId(theirs.sheet.id, theirSide(theirs));
  add({ ...theirs, sheet: { ...theirs.sheet, id, number } }, merging);
  merging.report.sheets.conflicts++;
  return number;
}

/** A damaged sheet is left as it is, so the backup's sound one goes beside it. */
export function standIn(theirs: PackedSheet, merging: Merging): void {
  const number = keepBeside(theirs, merging);
  if (number) say(merging, theirs.sheet, `It is damaged here. The backup’s version is now sheet ${number}.`);
}
