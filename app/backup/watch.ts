import { allCommands } from '../commands/registry';
import { useDialog } from '../shell/dialogs';
import { notify } from '../shell/notices';
import { resumeAutomatic, useAutomatic } from './automatic';
import { atRisk, countKeyed, isDue, rereadLedger, useLedger } from './ledger';
import { useBackupAlert } from './useBackupAlert';

let watching = false;

function alertNow(): { label: string; words: string } | undefined {
  const [{ name, lapsed, failure }, ledger] = [useAutomatic.getState(), useLedger.getState()];
  if (lapsed) return { label: 'Backup paused', words: `Automatic backup needs your permission to write “${name}”.` };
  if (name && failure) return { label: 'Backup failed', words: `“${name}” could not be written. ${failure}` };
  return !name && isDue(ledger) ? { label: 'Back up now', words: atRisk(ledger) } : undefined;
}

/** Says it once, without taking the cursor. The button in the top bar stays until it is seen to. */
function showAlert(): void {
  const alert = alertNow();
  if (alert?.label === useBackupAlert.getState().label) return;
  useBackupAlert.setState({ label: alert?.label });
  const run = async (): Promise<void> =>
    allCommands()
      .find(({ id }) => id === 'backup')
      ?.run();
  if (alert && !useDialog.getState().dialog) notify(alert.words, { action: { label: 'Back up…', run } });
}

async function start(): Promise<void> {
  // Where storage is refused, the keying screen says so.
  await resumeAutomatic().catch(() => undefined);
  useLedger.subscribe(showAlert);
  useAutomatic.subscribe(showAlert);
  window.addEventListener('storage', rereadLedger);
  window.addEventListener('focus', showAlert);
  showAlert();
}

/** Starts the reminder and automatic backups, if they have not started, and counts a sheet as keyed on. */
export function watch(keyed?: string): void {
  if (keyed) countKeyed(keyed);
  if (!watching) void start();
  watching = true;
}
