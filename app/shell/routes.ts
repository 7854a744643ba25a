import { useSyncExternalStore, type ComponentType } from 'react';
import { KeyingScreen } from '../keying/KeyingScreen';
import { onDemand } from './onDemand';

interface Route {
  /** What follows `#/`, up to the next slash. */
  readonly path: string;
  readonly title: string;
  readonly Screen: ComponentType;
  /** Reached by a command, with no link in the top bar. */
  readonly unlisted?: boolean;
}

const HOME: Route = { path: '', title: 'Worksheet', Screen: KeyingScreen };

/** Every screen. Any other than the first is given as `Screen: onDemand(() => import(…))`, to keep the first one light. */
export const ROUTES: readonly Route[] = [
  HOME,
  { path: 'print', title: 'Print', Screen: onDemand(() => import('../print/PrintScreen')) },
  { path: 'training', title: 'Training', Screen: onDemand(() => import('../training/TrainingScreen')) },
  {
    path: 'anatomy',
    title: 'Record anatomy',
    unlisted: true,
    Screen: onDemand(() => import('../anatomy/AnatomyScreen')),
  },
];

function subscribe(changed: () => void): () => void {
  window.addEventListener('hashchange', changed);
  return () => window.removeEventListener('hashchange', changed);
}

export function useRoute(): Route {
  const path = useSyncExternalStore(subscribe, () => location.hash.split(/[/?]/)[1]);
  return ROUTES.find((route) => route.path === path) ?? HOME;
}
