import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { counted } from '../../components/counted';
import { Dialog, DialogButtons } from '../../components/Dialog';
import { focusSheet, goToSheet, inTurn, showBatch } from '../batches/navigation';
import { autosave } from '../batches/saving';
import { openBatch } from '../batches/workspace';
import { closeDialog } from '../shell/dialogs';
import { attempt, messageOf } from '../shell/notices';
import { database } from '../storage/database';
import styles from './duplicates.module.css';
import { batchesToSearch, findPairs, placeOf } from './findPairs';
import { SideBySide } from './SideBySide';
import type { KeyedCard, Pair } from './worker';

const MOST_LISTED = 1000;

async function pairsFor(sheetId: string | undefined, everywhere: boolean): Promise<Pair[]> {
  await autosave.flush();
  const batchId = openBatch().id;
  return sheetId ? findPairs({ sheetId }) : findPairs({ batchId }, everywhere ? undefined : [batchId]);
}

function setTrashed({ id }: KeyedCard, trashed: number): Promise<void> {
  return inTurn(async () => {
    await database.summaries.update(id, { trashed });
    await showBatch(openBatch().id);
  });
}

function close(): void {
  closeDialog();
  // The line that had the cursor may have gone to the trash with its sheet.
  if (document.activeElement === document.body) focusSheet();
}

function open({ batchId, id }: KeyedCard): void {
  closeDialog();
  attempt('Open sheet', () => goToSheet(batchId, id));
}

function countOf(pairs: readonly Pair[] | undefined): string {
  if (!pairs) return 'Looking…';
  if (pairs.length === 0) return 'No two sheets share a card number, ISBN or search code.';
  const cut = pairs.length > MOST_LISTED ? ` The first ${MOST_LISTED.toLocaleString('en')} are listed.` : '';
  return `${counted(pairs.length, 'pair')} may be the same card.${cut}`;
}

/** The duplicates of one sheet, or else of the open batch. */
export default function DuplicatesDialog({ sheetId }: { readonly sheetId?: string }): ReactElement {
  const [everywhere, setEverywhere] = useState(false);
  const [trashed, setTrashedCards] = useState<readonly KeyedCard[]>([]);
  const [pairs, setPairs] = useState<readonly Pair[]>();
  const [failure, setFailure] = useState<string>();
  const [chosen, choose] = useState(0);
  const closer = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLSelectElement>(null);
  const fail = (error: unknown): void => setFailure(messageOf(error));

  useEffect(() => {
    pairsFor(sheetId, everywhere).then(setPairs, (error: unknown) => setFailure(messageOf(error)));
  }, [sheetId, everywhere, trashed]);

  // A second press of the same key must not trash a sheet of the next pair.
  useEffect(() => (list.current ?? closer.current)?.focus(), [pairs]);

  function move(card: KeyedCard, when: number): void {
    const others = trashed.filter(({ id }) => id !== card.id);
    setTrashed(card, when).then(() => setTrashedCards(when ? [...others, card] : others), fail);
  }

  const listed = pairs?.slice(0, MOST_LISTED) ?? [];
  const at = Math.min(chosen, listed.length - 1);
  const [pair, last] = [listed[at], trashed.at(-1)];
  return (
    <Dialog title="Duplicates" wide onClose={close}>
      <div className={styles.top}>
        <p role="status">{failure ?? (sheetId && pairs?.length === 0 ? 'No other sheet matches.' : countOf(pairs))}</p>
        {!sheetId && batchesToSearch().length > 1 && (
          <label>
            <input type="checkbox" checked={everywhere} onChange={() => setEverywhere(!everywhere)} />
            Look in the other batches too
          </label>
        )}
      </div>
      {listed.length > 1 && (
        <select
          ref={list}
          aria-label="Pairs"
          className={styles.pairs}
          size={Math.min(listed.length, 4)}
          value={at}
          onChange={(event) => choose(event.target.selectedIndex)}
        >
          {listed.map(({ card, other }, index) => (
            <option key={index} value={index}>
              {/* An option takes no markup, so Unicode's isolates let the title run its own way. */}
              {`Sheet ${placeOf(other)} and sheet ${placeOf(card)} · \u2068${card.title}\u2069`}
            </option>
          ))}
        </select>
      )}
      {pair && (
        <SideBySide
          key={pair.other.id + pair.card.id}
          pair={pair}
          onOpen={open}
          onTrash={(card) => move(card, Date.now())}
        />
      )}
      <DialogButtons>
        <p className={styles.trashed} aria-live="polite">
          {last && `Sheet ${placeOf(last)} is in the trash.`}
        </p>
        {last && <Button onClick={() => move(last, 0)}>Restore</Button>}
        <Button ref={closer} onClick={close}>
          Close
        </Button>
      </DialogButtons>
    </Dialog>
  );
}
