import { Suspense, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { CatalogCard } from '../../components/CatalogCard';
import { ErrorBoundary } from '../../components/ErrorBoundary';
import { ProblemList } from '../../components/ProblemList';
import { Tabs } from '../../components/Tabs';
import type { MarcRecord } from '../../src/record/record';
import { sheetStore, soundSheet, useWorkspace } from '../batches/workspace';
import type { SheetState } from '../sheet/sheetStore';
import { shownProblems } from '../sheet/shownProblems';
import { onDemand } from '../shell/onDemand';
import { scanOf } from '../storage/scan';
import styles from './keying.module.css';
import { TABS, useTab } from './panels';
import { ProblemAnnouncer } from './ProblemAnnouncer';
import { ProblemBadge } from './ProblemBadge';
import { useAfterPaint, whole } from './useAfterPaint';

const RecordView = onDemand(async () => ({ default: (await import('../../components/RecordView')).RecordView }));
const Help = onDemand(async () => ({ default: (await import('./SheetHelp')).SheetHelp }));

const ScanViewer = onDemand(() => import('../scans/ScanViewer'));

const recordOf = ({ compiled }: SheetState): MarcRecord => compiled.record;

// Each part takes only what it shows, and the costly ones wait for the typed line to be painted.

function Card(): ReactElement {
  return <CatalogCard record={useAfterPaint(recordOf)} />;
}

function Problems(): ReactElement {
  const problems = shownProblems(useAfterPaint(whole));
  const { goTo, applyFix } = sheetStore.getState();
  return <ProblemList problems={problems} onGoTo={goTo} onFix={applyFix} />;
}

function Record(): ReactElement {
  const record = useAfterPaint(recordOf);
  return <RecordView record={record} rules={useStore(sheetStore, (state) => state.sheet.rules)} />;
}

const CONTENT = { Problems: <Problems />, Record: <Record />, Help: <Help /> };

export function CardPanel(): ReactNode {
  const { tab } = useTab();
  const openId = useWorkspace((state) => soundSheet(state)?.id);
  const scan = useWorkspace((state) => scanOf(soundSheet(state)?.worksheet));
  return (
    openId && (
      <>
        <h2 className="visually-hidden">Card and checks</h2>
        {scan && (
          <ErrorBoundary name="The scan" retryOn={openId}>
            <Suspense>
              <ScanViewer {...scan} />
            </Suspense>
          </ErrorBoundary>
        )}
        <ErrorBoundary name="The card" retryOn={openId}>
          <div className={styles.printed}>
            <Card />
          </div>
        </ErrorBoundary>
        <Tabs
          label="About this sheet"
          names={TABS}
          selected={tab}
          onSelect={(name) => useTab.setState({ tab: name })}
          badges={{ Problems: <ProblemBadge /> }}
        >
          <ErrorBoundary name="This tab" retryOn={openId}>
            <Suspense>{CONTENT[tab]}</Suspense>
          </ErrorBoundary>
        </Tabs>
        <ProblemAnnouncer sheetId={openId} />
      </>
    )
  );
}
