import { notify, useNotices } from '../shell/notices';

const HOUR_MS = 3_600_000;

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const firstVisit = !(await serviceWorker.getRegistration('./'))?.active;
  await serviceWorker.register('serviceWorker.js');
  const registration = await serviceWorker.ready;
  if (firstVisit && !useNotices.getState().notices.length) notify('MARC Worksheet now works offline in this browser.');

  const offer = (): void => {
    if (registration.waiting && serviceWorker.controller) {
      void import('./offerUpdate').then(({ offerUpdate }) => offerUpdate(registration));
    }
  };
  const watch = (): void =>
    registration.installing?.addEventListener('statechange', function () {
      if (this.state === 'installed') offer();
    });
  offer();
  watch();
  registration.addEventListener('updatefound', watch);

  const look = (): void => void registration.update().catch(() => undefined);
  window.addEventListener('focus', look);
  setInterval(look, HOUR_MS);
}

/** Has the browser store the app once the first screen is up. Where it will not, the app runs from its server. */
export function keepOffline(): void {
  if (import.meta.env.PROD) window.addEventListener('load', () => void register().catch(() => undefined));
}
