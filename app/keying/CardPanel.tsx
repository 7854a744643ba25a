import { useDeferredValue, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { CatalogCard } from '../../components/CatalogCard';
import { ErrorBoundary } from '../../components/ErrorBoundary';
import { FieldHelp } from '../../components/FieldHelp';
import { ProblemList } from '../../components/ProblemList';
import { RecordView } from '../../components/RecordView';
import { Tabs } from '../../components/Tabs';
import { sheetStore, soundSheet, useWorkspace } from '../batches/workspace';
import { shownProblems } from '../sheet/shownProblems';
import { TABS, useTab } from './panels';
import { ProblemAnnouncer, ProblemBadge } from './ProblemCount';

// Each part takes only what it shows from the store, so that a keystroke redraws no more than it must.

function Card(): ReactElement {
  return <CatalogCard record={useDeferredValue(useStore(sheetStore, (state) => state.compiled.record))} />;
}

function Problems(): ReactElement {
  const problems = useStore(sheetStore, useShallow(shownProblems));
  const { goTo, applyFix } = sheetStore.getState();
  return <ProblemList problems={problems} onGoTo={goTo} onFix={applyFix} />;
}

function Record(): ReactElement {
  const record = useDeferredValue(useStore(sheetStore, (state) => state.compiled.record));
  return <RecordView record={record} rules={useStore(sheetStore, (state) => state.sheet.rules)} />;
}

function Help(): ReactElement {
  const { cursor, compiled, sheet } = useStore(sheetStore);
  const reading = cursor && 'line' in cursor ? compiled.lines.get(cursor.line) : undefined;
  return (
    <FieldHelp
      reading={reading}
      box={cursor && 'box' in cursor ? cursor.box : undefined}
      rules={sheet.rules}
      record={compiled.record}
    />
  );
}

const CONTENT = { Problems: <Problems />, Record: <Record />, Help: <Help /> };

export function CardPanel(): ReactNode {
  const { tab } = useTab();
  const openId = useWorkspace((state) => soundSheet(state)?.id);
  return (
    openId && (
      <>
        <h2 className="visually-hidden">Card and checks</h2>
        <ErrorBoundary name="The card" retryOn={openId}>
          <Card />
        </ErrorBoundary>
        <Tabs
          label="About this sheet"
          names={TABS}
          selected={tab}
          onSelect={(name) => useTab.setState({ tab: name })}
          badges={{ Problems: <ProblemBadge /> }}
        >
          <ErrorBoundary name="This tab" retryOn={openId}>
            {CONTENT[tab]}
          </ErrorBoundary>
        </Tabs>
        <ProblemAnnouncer />
      </>
    )
  );
}
