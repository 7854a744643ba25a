import { proxy } from 'comlink';
import { flushSync } from 'react-dom';
import { counted } from '../../components/counted';
import { openBatch } from '../batches/workspace';
import { messageOf } from '../shell/notices';
import { download, safeFileName } from '../transfer/download';
import { DOCUMENTS, takesSheets, type PrintChoices } from './choices';
import { recordProofs } from './round';
import { ask, useRun, wholeRun } from './run';

const BUNDLE = 8;
/** The browser holds every page at once, and an old laptop runs out of memory. */
const MOST_IN_BROWSER = 1200;
const FACES = ['', 'italic', 'bold'].map((face) => `${face} 10px "Charis SIL"`);

interface Job {
  readonly total: number;
  readonly cancelled: () => boolean;
  readonly tell: (done: number) => void;
}

let running: object | undefined;

export function cancelOutput(): void {
  if (!running) return;
  running = undefined;
  void ask((press) => press.cancel());
  useRun.setState({ progress: undefined, stack: undefined, outcome: { text: 'Cancelled.' } });
}

async function runJob(doing: string, work: (job: Job) => Promise<void>): Promise<void> {
  if (running) return;
  const mine = (running = {});
  const cancelled = (): boolean => running !== mine;
  useRun.setState({ progress: { doing: 'Laying out', done: 0 }, outcome: undefined });
  try {
    const total = (await wholeRun())?.total;
    if (cancelled() || total === undefined) return;
    if (total === 0) throw new Error('There is nothing to print.');
    const tell = (done: number): void => {
      if (!cancelled()) useRun.setState({ progress: { doing, done, total }, failure: undefined });
    };
    tell(0);
    await work({ total, cancelled, tell });
  } catch (error) {
    if (!cancelled()) useRun.setState({ failure: messageOf(error) });
  } finally {
    if (!cancelled()) {
      running = undefined;
      useRun.setState({ progress: undefined });
    }
  }
}

async function finish({ what }: PrintChoices, text: string): Promise<void> {
  if (what === 'proofs') await recordProofs(text);
  else useRun.setState({ outcome: { text } });
}

export function downloadPdf(choices: PrintChoices): Promise<void> {
  const name = DOCUMENTS[choices.what].name;
  const title = takesSheets(choices) ? `${openBatch().name} ${name.toLowerCase()}` : name;
  return runJob('Writing pages', async ({ total, cancelled, tell }) => {
    const file = await ask((press) => press.pdf(title, proxy(tell)));
    if (cancelled()) return;
    const fileName = safeFileName(title, 'pdf');
    download(file, fileName);
    await finish(choices, `Downloaded ${fileName}, ${counted(total, 'page')}.`);
  });
}

export function printInBrowser(choices: PrintChoices): Promise<void> {
  return runJob('Setting out pages', async ({ total, cancelled, tell }) => {
    if (total > MOST_IN_BROWSER)
      throw new Error(`A browser cannot print ${counted(total, 'page')} at once. Download the PDF and print that.`);
    useRun.setState({ stack: undefined });
    // The print dialog does not wait for a face that the screen has not used yet.
    await Promise.all(FACES.map((face) => document.fonts.load(face)));
    for (let done = 0; done < total; done += BUNDLE) {
      const bundle = await ask((press) => press.pages(done, BUNDLE));
      if (cancelled()) return;
      flushSync(() => useRun.setState(({ stack = [] }) => ({ stack: [...stack, bundle] })));
      tell(done + bundle.length);
    }
    window.print();
    await finish(choices, `Sent ${counted(total, 'page')} to the print dialog.`);
  });
}
