import { lazy, type ComponentType, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import styles from '../../components/ErrorBoundary.module.css';
import { NOT_LOADED } from './notices';

/** A browser remembers a script that failed to load, so only a reload tries it again. */
function NotLoaded(): ReactElement {
  return (
    <div role="alert" className={styles.fault}>
      <p>{NOT_LOADED} What you keyed is not affected.</p>
      <Button onClick={() => location.reload()}>Reload</Button>
    </div>
  );
}

/** React's `lazy`, except that a part which fails to load shows `Instead`, and takes nothing else with it. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  Instead: ComponentType<NoInfer<Props>> = NotLoaded,
): ComponentType<Props> {
  return lazy(() => load().catch(() => ({ default: Instead })));
}
