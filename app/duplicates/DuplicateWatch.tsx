import { Suspense, type ReactNode } from 'react';
import { useWorkspace } from '../batches/workspace';
import { onDemand } from '../shell/onDemand';

// Keying must go on even if the warning cannot be loaded.
const DuplicateWarning = onDemand(
  () => import('./DuplicateWarning'),
  () => null,
);

/** Loads the warning, and its worker, once there is real work to watch. */
export function DuplicateWatch(): ReactNode {
  const sample = useWorkspace((state) => state.batch?.sample);
  return <Suspense>{!sample && <DuplicateWarning />}</Suspense>;
}
