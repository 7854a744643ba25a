import { create } from 'zustand';
import type { Page } from '../../src/print/page';
import { listedIds, listSettled } from '../batches/listing';
import { autosave, unsavedSheets } from '../batches/saving';
import { tellIfStorageIsSlow } from '../batches/storageTrouble';
import { openBatch, useWorkspace } from '../batches/workspace';
import { connect, type Connection } from '../batchwork/connect';
import { messageOf } from '../shell/notices';
import type { Progress } from '../transfer/transfer';
import { optionsOf, type PrintChoices } from './choices';
import type { SheetsWanted, Tally } from './selection';
import type { Survey } from './survey';
import type { Press } from './worker';

/** What the print screen has on hand. Its pages are laid out by a worker, which lasts as long as the screen. */
interface Run {
  readonly wanted?: SheetsWanted;
  readonly tally?: Tally;
  /** Absent while pages are being counted. */
  readonly survey?: Survey;
  /** The page on show, and its place from 0. */
  readonly page?: Page;
  readonly index: number;
  /** Set while the page on show is of earlier choices. */
  readonly stale?: boolean;
  /** The pages set out for the browser's print dialog, a few to a bundle. */
  readonly stack?: readonly (readonly Page[])[];
  readonly progress?: Progress;
  readonly failure?: string;
  /** What was last done, and how to take it back. */
  readonly outcome?: { readonly text: string; readonly undo?: { label: string; run: () => Promise<void> } };
}

const PATIENCE_MS = 1500;

export const useRun = create<Run>(() => ({ index: 0 }));

let connection: Connection<Press> | undefined;
let composed: Promise<unknown> = Promise.resolve();
let surveyed: Promise<Survey | undefined> = Promise.resolve(undefined);
let composedAt = 0;
let latest: PrintChoices | undefined;
let selected: string | undefined;

export const ask: Connection<Press>['call'] = (work) => {
  connection ??= connect<Press>(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
  return connection.call(work);
};

export function endRun(): void {
  connection?.end();
  connection = latest = selected = undefined;
  composed = Promise.resolve();
  useRun.setState({ index: 0 }, true);
}

async function select({ scope, only }: PrintChoices): Promise<void> {
  if (selected === scope + only) return;
  tellIfStorageIsSlow();
  await Promise.all([autosave.flush(), listSettled()]);
  const { ids, sheet } = useWorkspace.getState();
  const scopes = { sheet: sheet ? [sheet.id] : [], batch: ids, listed: listedIds() };
  const wanted = { ids: scopes[scope], only, unsaved: unsavedSheets() };
  useRun.setState({ wanted, tally: await ask((press) => press.select(wanted)) });
  selected = scope + only;
}

export async function turnTo(index: number): Promise<void> {
  const choices = latest;
  useRun.setState({ index });
  const [page] = await ask((press) => press.pages(index, 1));
  if (choices === latest && index === useRun.getState().index && (page || index === 0))
    useRun.setState({ page, stale: false });
}

/** Lays out what has been chosen: the first page at once, the count of pages when it is known. */
export function compose(choices: PrintChoices): void {
  // A worker deep in a long run hears nothing, and it is quicker to start another.
  if (useRun.getState().stale && Date.now() - composedAt > PATIENCE_MS) endRun();
  composedAt = Date.now();
  if (selected && selected !== choices.scope + choices.only) useRun.setState({ outcome: undefined });
  latest = choices;
  const current = (): boolean => latest === choices;
  useRun.setState({ stale: true, survey: undefined, stack: undefined, failure: undefined });
  const ready = composed.then(async () => {
    if (current()) await select(choices);
    if (current()) await ask((press) => press.compose(optionsOf(choices), openBatch().name));
    if (current()) await turnTo(0);
  });
  composed = ready.catch(() => undefined);
  surveyed = ready
    .then(async () => {
      const survey = current() ? await ask((press) => press.survey()) : undefined;
      if (current()) useRun.setState({ survey });
      // Until the count was known, a page past the end could be asked for.
      if (current() && survey?.total && useRun.getState().index >= survey.total) await turnTo(survey.total - 1);
      return survey;
    })
    .catch((error: unknown) => {
      if (current()) useRun.setState({ failure: `The pages could not be laid out. ${messageOf(error)}` });
      return undefined;
    });
}

/** Reads the sheets anew, after their marks have changed. */
export function reselect(): void {
  selected = undefined;
  if (latest) compose({ ...latest });
}

/** Gives nothing if the pages could not be laid out. */
export function wholeRun(): Promise<Survey | undefined> {
  return surveyed;
}
