import { Suspense, type ReactElement } from 'react';
import { ErrorBoundary } from '../../components/ErrorBoundary';
import { DropToImport } from '../transfer/DropToImport';
import { useDialog } from './dialogs';
import { NoticeArea } from './NoticeArea';
import { useRoute } from './routes';
import { SaveWarning } from './SaveState';
import styles from './shell.module.css';
import { TopBar } from './TopBar';

function OpenDialog(): ReactElement {
  const { dialog } = useDialog();
  return (
    <ErrorBoundary name="The dialog" retryOn={dialog}>
      {dialog}
    </ErrorBoundary>
  );
}

export function App(): ReactElement {
  const { Screen, path } = useRoute();
  return (
    <div className={styles.app}>
      <ErrorBoundary name="The top bar">
        <TopBar />
      </ErrorBoundary>
      <SaveWarning />
      <main className={styles.screen}>
        <ErrorBoundary name="This screen" retryOn={path}>
          <Suspense>
            <Screen />
          </Suspense>
        </ErrorBoundary>
      </main>
      <OpenDialog />
      <ErrorBoundary name="A notice">
        <NoticeArea />
        <DropToImport />
      </ErrorBoundary>
    </div>
  );
}
