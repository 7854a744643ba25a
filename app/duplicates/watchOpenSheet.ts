import { soundSheet, useWorkspace } from '../batches/workspace';
import { onSummariesStored } from '../batchwork/summaryWorker';
import { useDialog } from '../shell/dialogs';
import { notify } from '../shell/notices';
import { showDuplicates } from './duplicateCommands';
import { findPairs, placeOf } from './findPairs';
import type { Pair } from './worker';

/** Long enough that a half-typed number seldom shows a warning. */
const LOOK_WITHIN_MS = 500;

/** A look-up that fails warns of nothing; the list of duplicates gives the cause. */
function pairsOf(sheetId: string): Promise<Pair[]> {
  return findPairs({ sheetId }).catch(() => []);
}

/** A fast typist keys the card number last and is on the next sheet before the warning shows. */
async function warnLate(sheetId: string): Promise<void> {
  // Ids rise. A later sheet is a copy just made of this one.
  const pair = (await pairsOf(sheetId)).find(({ other }) => other.id < sheetId);
  if (!pair) return;
  notify(`Sheet ${placeOf(pair.card)} has the same ${pair.reason} as sheet ${placeOf(pair.other)}.`, {
    action: { label: 'Compare', run: () => showDuplicates(sheetId) },
  });
}

/** Tells of the open sheet's duplicates as it is keyed and as storage changes. Gives the way to stop. */
export function watchOpenSheet(show: (pairs: readonly Pair[]) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [edited, warned] = [false, false];

  async function look(): Promise<void> {
    timer = undefined;
    const id = soundSheet()?.id;
    // An import stores sheets for as long as its dialog is open.
    if (!id || useDialog.getState().dialog) return;
    const pairs = await pairsOf(id);
    if (id !== soundSheet()?.id) return;
    warned = pairs.length > 0;
    show(pairs);
  }

  function lookSoon(): void {
    timer ??= setTimeout(() => void look(), LOOK_WITHIN_MS);
  }

  const stops = [
    onSummariesStored(lookSoon),
    useDialog.subscribe(lookSoon),
    useWorkspace.subscribe(({ sheet, base }, before) => {
      if (sheet?.id === before.sheet?.id) edited = (soundSheet()?.revision ?? base) > base;
      else {
        if (before.sheet && edited && !warned) void warnLate(before.sheet.id);
        [edited, warned] = [false, false];
        show([]);
      }
      lookSoon();
    }),
  ];
  lookSoon();
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  };
}
