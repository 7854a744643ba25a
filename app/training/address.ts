import { useSyncExternalStore } from 'react';

export function addressOf(...parts: string[]): string {
  return ['#/training', ...parts].join('/');
}

export function visit(...parts: string[]): void {
  location.assign(addressOf(...parts));
}

function subscribe(changed: () => void): () => void {
  window.addEventListener('hashchange', changed);
  return () => window.removeEventListener('hashchange', changed);
}

/** What follows `#/training/`, split at its slashes. */
export function useAddress(): string[] {
  return useSyncExternalStore(subscribe, () => location.hash)
    .split('/')
    .slice(2);
}
