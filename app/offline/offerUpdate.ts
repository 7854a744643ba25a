import { autosave } from '../batches/saving';
import { registerCommands } from '../commands/registry';
import { dismiss, notify, useNotices } from '../shell/notices';

const LABEL = 'Update';
let offered = false;

/** Whether the waiting build agrees to take over. */
function askToTakeOver(waiting: ServiceWorker): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  waiting.postMessage('take over', [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data === true)));
}

async function update(registration: ServiceWorkerRegistration): Promise<void> {
  await autosave.flush();
  if (autosave.unsaved.size) throw new Error('Some keying is not saved yet, and updating reloads the page.');
  const { waiting } = registration;
  if (!waiting) return location.reload();

  // A busy browser can be slow to change over, and by then the typist may have gone on.
  let typed = false;
  window.addEventListener('keydown', () => (typed = true), { capture: true, once: true });
  const changed = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
  if (!(await askToTakeOver(waiting))) {
    return announce(registration, 'MARC Worksheet is open in another tab or window. Close that one, then update.');
  }
  await changed;
  if (typed) announce(registration, 'The new version is in place. Update to reload the page and finish.');
  else location.reload();
}

function announce(registration: ServiceWorkerRegistration, text: string): void {
  for (const notice of useNotices.getState().notices) if (notice.action?.label === LABEL) dismiss(notice);
  notify(text, { lasting: true, action: { label: LABEL, run: () => update(registration) } });
}

/** Says that a new build is stored and waiting. Nothing changes until the user asks, or closes every tab. */
export function offerUpdate(registration: ServiceWorkerRegistration): void {
  announce(registration, 'A new version of MARC Worksheet is ready. Updating reloads the page and keeps your work.');
  if (offered) return;
  offered = true;
  registerCommands([{ id: 'update', title: 'Update MARC Worksheet', group: 'Help', run: () => update(registration) }]);
}
