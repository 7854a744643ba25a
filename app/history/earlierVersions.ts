import type { Worksheet } from '../../src/worksheet/worksheet';
import { inTurn } from '../batches/navigation';
import { sheetStore, soundSheet } from '../batches/workspace';
import { notify } from '../shell/notices';
import { versionSchema, type StoredSheet } from '../storage/rows';
import { readSheet } from '../storage/sheets';
import { keepVersions, versionsOf } from '../storage/versions';
import { compareSheets, type Compared } from './compareSheets';

export interface EarlierVersion {
  readonly name: string;
  readonly worksheet: Worksheet;
  /** Set against the sheet as it is now. */
  readonly rows: readonly Compared[];
}

/** Newest first. One that reads as the sheet does now, or as a later one, is left out. */
export async function earlierVersions(sheet: StoredSheet): Promise<{ versions: EarlierVersion[]; damaged: number }> {
  const [rows, stored] = await Promise.all([versionsOf(sheet.id).reverse().toArray(), readSheet(sheet.id)]);
  const kept = rows
    .flatMap((row) => versionSchema.safeParse(row).data ?? [])
    .map(({ at, worksheet }) => ({
      name: new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' }),
      worksheet,
    }));
  const proof =
    'damage' in stored || !stored.proofedAs ? [] : [{ name: 'At its last proof', worksheet: stored.proofedAs }];
  const seen = new Set([JSON.stringify(compareSheets(sheet.worksheet, sheet.worksheet))]);
  const versions = [...kept, ...proof].flatMap((version) => {
    const compared = compareSheets(version.worksheet, sheet.worksheet);
    const reading = JSON.stringify(compared);
    const repeats = seen.has(reading) && version !== proof[0];
    seen.add(reading);
    return repeats || compared.every(({ was, now }) => was === now) ? [] : { ...version, rows: compared };
  });
  return { versions, damaged: rows.length - kept.length };
}

/** It is an edit like any other, and what it replaces becomes a version too. */
export function restoreVersion({ worksheet }: EarlierVersion): Promise<void> {
  return inTurn(async () => {
    const sheet = soundSheet();
    if (!sheet) return;
    await keepVersions([sheet]);
    sheetStore.getState().replace(worksheet);
    sheetStore.getState().focus();
    notify(`Sheet ${sheet.number} is restored. The text that it had is among its earlier versions.`);
  });
}
