// Keeps one whole build in the browser. A newer one waits beside it, so an open tab never loses a part it has yet to load.
import { precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst } from 'workbox-strategies';

interface Lasting {
  readonly ports: readonly MessagePort[];
  waitUntil(work: Promise<unknown>): void;
}

// TypeScript cannot hold a service worker's types and the page's in one project.
declare const self: {
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: { readonly scope: string };
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ readonly url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'activate' | 'message', listener: (event: Lasting) => void): void;
};
/** Changes when the text reader's files do, since their names do not. */
declare const OCR_VERSION: string;

const { scope } = self.registration;
const OCR_CACHES = `ocr ${scope} `;
const ocrCache = OCR_CACHES + OCR_VERSION;

async function dropOldReaders(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(OCR_CACHES) && name !== ocrCache) await caches.delete(name);
  }
}

/** Taking over removes the old build, so it is refused while a tab other than the one that asks still runs it. */
async function takeOver(asker?: MessagePort): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const alone = tabs.filter(({ url }) => url.startsWith(scope)).length <= 1;
  asker?.postMessage(alone);
  if (alone) await self.skipWaiting();
}

precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching: [/./] });
registerRoute(({ url }) => url.href.startsWith(`${scope}ocr/`), new CacheFirst({ cacheName: ocrCache }));

// The claim lets the tab of the first visit work offline without a reload.
self.addEventListener('activate', (event) => event.waitUntil(Promise.all([self.clients.claim(), dropOldReaders()])));
self.addEventListener('message', (event) => event.waitUntil(takeOver(event.ports[0])));
