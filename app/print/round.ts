import { counted } from '../../components/counted';
import { autosave } from '../batches/saving';
import { showChanged } from '../batchwork/showChanged';
import { messageOf } from '../shell/notices';
import { markProofed, unmarkProofed } from './proofMarks';
import { ask, reselect, useRun } from './run';

async function record(printed: boolean): Promise<void> {
  await ask((press) => press.record(printed));
  const { wanted, tally } = useRun.getState();
  if (!wanted || !tally) return;
  // The other counts describe the run on show, which holds still.
  const { awaiting } = await ask((press) => press.tally(wanted));
  useRun.setState({ tally: { ...tally, awaiting } });
}

/** Makes the run its sheets' last proof. A browser never says whether it printed, so the user can. */
export async function recordProofs(done: string): Promise<void> {
  try {
    await record(true);
  } catch (error) {
    return useRun.setState({ outcome: { text: `${done} They do not count as proofs. ${messageOf(error)}` } });
  }
  const run = async (): Promise<void> => {
    await record(false);
    useRun.setState({ outcome: { text: 'That printing does not count as a proof.' } });
  };
  const text = `${done} Changes are now counted from these proofs.`;
  useRun.setState({ outcome: { text, undo: { label: 'They were not printed', run } } });
}

function showMarks(text: string, run?: () => Promise<void>): void {
  useRun.setState({ outcome: { text, undo: run && { label: 'Undo', run } } });
  showChanged();
  reselect();
}

export async function markPrintedProofed(): Promise<void> {
  await autosave.flush();
  const marked = await markProofed(useRun.getState().tally?.awaiting ?? []);
  showMarks(`Marked ${counted(marked.length, 'sheet')} proofed.`, async () => {
    const unmarked = await unmarkProofed(marked);
    showMarks(`Took the proofed mark off ${counted(unmarked.length, 'sheet')}.`);
  });
}
