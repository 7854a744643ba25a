import { readSetting, settingsStarting, writeSetting } from '../storage/settings';
import type { Row } from './file/format';

/** Not choices, but a closed page's unsaved work, and the state of this browser's own backups. */
const STAYS_HERE = /^(unsaved\.|training-round$|backup$)/;

export function readSettings(): Row<'settings'>[] {
  return settingsStarting('')
    .filter((name) => !STAYS_HERE.test(name))
    .map((name) => ({ name, value: readSetting(name) ?? '' }));
}

/** A colleague's choices never replace one's own. */
export function fillSettings(settings: readonly Row<'settings'>[]): void {
  for (const { name, value } of settings)
    if (!STAYS_HERE.test(name) && readSetting(name) === undefined) writeSetting(name, value);
}
