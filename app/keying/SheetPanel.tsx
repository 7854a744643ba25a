import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { ErrorBoundary } from '../../components/ErrorBoundary';
import { RULES_NAMES } from '../../src/record/format';
import type { Line } from '../../src/worksheet/worksheet';
import { sheetStore, soundSheet, useWorkspace } from '../batches/workspace';
import { CommandButton } from '../commands/CommandButton';
import { Shortcut } from '../commands/Shortcut';
import { completions } from '../completion/completions';
import { DuplicateWatch } from '../duplicates/DuplicateWatch';
import { DoubtCount, doubtMarker, doubtNote } from '../recognize/doubtExtras';
import { offerToTag } from '../recognize/recognizeCommands';
import { SheetEditor } from '../sheet/SheetEditor';
import { isUnkeyed } from '../templates/prefilled';
import styles from './keying.module.css';
import { SheetDamaged } from './Unopenable';

function SheetHead(): ReactElement {
  const number = useWorkspace((state) => soundSheet(state)?.number);
  const proofed = useWorkspace((state) => soundSheet(state)?.proofed);
  const rules = useStore(sheetStore, (state) => state.sheet.rules);
  const blank = useStore(sheetStore, (state) => isUnkeyed(state.sheet));
  return (
    <div className={styles.head}>
      <h2 aria-live="polite" aria-atomic>
        Sheet {number} <small>{RULES_NAMES[rules]}</small>
      </h2>
      {blank && (
        <CommandButton command="tag-card" variant="quiet" small>
          Tag a card’s text <Shortcut keys="F4" />
        </CommandButton>
      )}
      <CommandButton command="proofed" variant="quiet" small aria-pressed={proofed}>
        Proofed
      </CommandButton>
      <CommandButton command="next-sheet" variant="quiet" small>
        Next sheet <Shortcut keys="Mod+Enter" />
      </CommandButton>
    </div>
  );
}

function guardedNote(line: Line, current: boolean): ReactNode {
  return line.doubt && <ErrorBoundary name="This line’s doubt">{doubtNote(line, current)}</ErrorBoundary>;
}

export function SheetPanel(): ReactElement {
  const damaged = useWorkspace(({ sheet }) => (sheet && 'damage' in sheet ? sheet : undefined));
  const sample = useWorkspace((state) => state.batch?.sample);
  const openId = useWorkspace((state) => state.sheet?.id);
  if (damaged) return <SheetDamaged sheet={damaged} />;
  return (
    <>
      {sample && (
        <p className={styles.welcome}>
          This is a sample: change it and watch the card. Press <Shortcut keys="Mod+Enter" /> to key a card of your own.
        </p>
      )}
      <ErrorBoundary name="The head of the sheet" retryOn={openId}>
        <SheetHead />
        <DoubtCount />
      </ErrorBoundary>
      <div onPasteCapture={offerToTag}>
        <SheetEditor store={sheetStore} assist completions={completions} marker={doubtMarker} note={guardedNote} />
      </div>
      <ErrorBoundary name="The check for duplicates" retryOn={openId}>
        <DuplicateWatch />
      </ErrorBoundary>
    </>
  );
}
