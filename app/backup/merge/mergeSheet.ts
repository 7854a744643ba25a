import { versionSchema, type StoredSheet, type Version } from '../../storage/rows';
import { versionsOf } from '../../storage/versions';
import { isUnkeyed } from '../../templates/prefilled';
import type { PackedSheet } from '../file/format';
import { joined, takesIn, withEdits } from '../lineage';
import { isKeptBeside, keepBeside } from './addSheets';
import { ourSide, say, theirSide, type Merging } from './merging';
import { passNumberToCopy } from './numbers';
import { readAlike, verdictOn, wordingOf, type Verdict } from './verdict';

/** The sheet as it is to stand. It keeps its place here, and its revision only ever rises. */
function standing(verdict: Verdict, ours: StoredSheet, theirs: StoredSheet): StoredSheet {
  const { batchId, number } = ours;
  const revision = Math.max(ours.revision, theirs.revision) + 1;
  if (verdict === 'theirs')
    return { ...theirs, batchId, number, revision, proofedAs: theirs.proofedAs ?? ours.proofedAs };
  if (verdict === 'alike' && theirs.proofed && !ours.proofed)
    return { ...ours, proofed: true, proofedAs: ours.worksheet, revision };
  return ours;
}

/** Takes in the backup's earlier versions, and the wording that gave way, if any did. */
async function keepVersions(
  ours: StoredSheet,
  theirs: PackedSheet,
  { writes }: Merging,
  loser?: Version,
): Promise<void> {
  const isNew = ({ worksheet }: Version): boolean =>
    !isUnkeyed(worksheet) && theirs.versions.every((other) => wordingOf(other.worksheet) !== wordingOf(worksheet));
  const versions = loser && isNew(loser) ? [...theirs.versions, loser] : theirs.versions;
  if (versions.length === 0) return;
  const known = (await versionsOf(ours.id).toArray()).filter((row) => versionSchema.safeParse(row).success);
  writes.remember(ours, known, versions);
}

/** Merges a sheet that both sides have. `trashed` is when ours went to the trash, or 0. */
export async function mergeSheet(
  ours: StoredSheet,
  trashed: number,
  theirs: PackedSheet,
  merging: Merging,
): Promise<void> {
  const { report, writes, writer, made } = merging;
  const here = await ourSide(ours, merging);
  const [verdict, alike] = [verdictOn(here, theirSide(theirs)), readAlike(here, theirSide(theirs))];
  const replaced = verdict === 'theirs' && !alike;
  const moved = replaced && !trashed ? passNumberToCopy(merging.into, ours.id, ours.number, here) : undefined;
  const sheet = standing(verdict, moved ? { ...ours, number: moved } : ours, theirs.sheet);
  const revived = replaced && !theirs.trashed;
  const tell = (message: string): void => say(merging, sheet, message);

  if (alike) {
    report.sheets[sheet.proofed === ours.proofed ? 'same' : 'updated']++;
    if (sheet.proofed !== ours.proofed) tell(`Now ${sheet.proofed ? '' : 'not '}proofed, as in the backup.`);
    await keepVersions(ours, theirs, merging);
  } else if (moved) {
    report.sheets.conflicts++;
    tell(`Changed on both sides. Yours stays sheet ${ours.number}, and the backup’s is now sheet ${moved}.`);
    await keepVersions(ours, theirs, merging);
  } else if (replaced) {
    report.sheets.updated++;
    const yours = isUnkeyed(ours.worksheet) ? 'Yours was blank.' : 'Yours is under Earlier versions.';
    tell(`The backup’s version is newer${revived && trashed ? ', so it is out of the trash' : ''}. ${yours}`);
    await keepVersions(ours, theirs, merging, { sheetId: ours.id, at: Date.now(), worksheet: ours.worksheet });
  } else if (verdict === 'conflict' || isKeptBeside(theirs, merging)) {
    const number = keepBeside(theirs, merging);
    if (number) tell(`Changed on both sides. Yours is kept, and the backup’s is now sheet ${number}.`);
  } else {
    report.sheets.newerHere++;
    await keepVersions(ours, theirs, merging, { sheetId: ours.id, at: made, worksheet: theirs.sheet.worksheet });
  }

  if (theirs.sheet.number !== sheet.number) {
    report.sheets.numberedApart++;
    tell(`It is sheet ${theirs.sheet.number} in the backup.`);
  }
  if (revived) merging.changed.add(ours.batchId);
  else if (trashed && !theirs.trashed) tell('It is in your trash, and stays there.');
  else if (theirs.trashed && !trashed) tell('It is in the backup’s trash. It stays in use here.');

  const takesScan = verdict === 'theirs' ? here.scanSize !== theirs.scan?.size : alike && here.scanSize === undefined;
  if (theirs.scan && takesScan) writes.scans.set(ours.id, theirs.scan);
  if (sheet !== ours || !takesIn(here.edits, theirs.edits))
    writes.put(withEdits({ ...sheet, writer }, joined(here.edits, theirs.edits)), revived ? 0 : trashed);
}
