import type { ReactElement, ReactNode } from 'react';
import { ErrorBoundary } from '../../components/ErrorBoundary';
import { batchCommands } from '../batches/batchCommands';
import { BatchPanel } from '../batches/BatchPanel';
import { sheetStore, soundSheet, useWorkspace } from '../batches/workspace';
import { isEnabled, useCommands } from '../commands/registry';
import { duplicateCommands } from '../duplicates/duplicateCommands';
import { versionsCommand } from '../history/versionsCommand';
import { recognizeCommands } from '../recognize/recognizeCommands';
import { sheetCommands } from '../sheet/sheetCommands';
import { scanOf } from '../storage/scan';
import { templateCommands } from '../templates/templateCommands';
import { CardPanel } from './CardPanel';
import styles from './keying.module.css';
import { panelCommands } from './panels';
import { SheetPanel } from './SheetPanel';

const COMMANDS = [
  ...batchCommands,
  versionsCommand,
  ...sheetCommands(sheetStore).map((command) => ({
    ...command,
    enabled: () => Boolean(soundSheet()) && isEnabled(command),
  })),
  ...templateCommands,
  ...recognizeCommands,
  ...duplicateCommands,
  ...panelCommands,
];

interface PanelProps {
  readonly id: 'batch' | 'sheet' | 'card';
  readonly label: string;
  readonly children: ReactNode;
}

function Panel({ id, label, children }: PanelProps): ReactElement {
  const openId = useWorkspace((state) => state.sheet?.id);
  return (
    <section aria-label={label} data-panel={id} className={styles[id]}>
      <ErrorBoundary name={`The ${id}`} retryOn={openId}>
        {children}
      </ErrorBoundary>
    </section>
  );
}

export function KeyingScreen(): ReactNode {
  useCommands(COMMANDS);
  const ready = useWorkspace((state) => state.batch !== undefined);
  const scanned = useWorkspace((state) => scanOf(soundSheet(state)?.worksheet) !== undefined);
  return (
    ready && (
      <div className={styles.screen} data-scanned={scanned || undefined}>
        <Panel id="batch" label="Batch">
          <BatchPanel />
        </Panel>
        <Panel id="sheet" label="Sheet">
          <SheetPanel />
        </Panel>
        <Panel id="card" label="Card and checks">
          <CardPanel />
        </Panel>
      </div>
    )
  );
}
