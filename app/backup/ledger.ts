// What has been keyed since the last backup.
import * as z from 'zod/mini';
import { create } from 'zustand';
import { counted } from '../../components/counted';
import { readSetting, writeSetting } from '../storage/settings';

const MANY_SHEETS = 25;
const LONG_MS = 3 * 24 * 60 * 60_000;
const MOST_COUNTED = 1000;

const ledgerSchema = z.object({
  /** When the last backup was made. */
  last: z.optional(z.number()),
  /** The ids of the sheets keyed on since, and when the first was. */
  keyed: z.array(z.string()),
  since: z.optional(z.number()),
});

type Ledger = z.infer<typeof ledgerSchema>;

function stored(): Ledger | undefined {
  try {
    return ledgerSchema.parse(JSON.parse(readSetting('backup') ?? ''));
  } catch {
    return undefined;
  }
}

export const useLedger = create<Ledger>(() => stored() ?? { keyed: [] });

/** Keyed on since the backup under way began, so perhaps too late for it. */
const keyedMeanwhile = new Set<string>();

/** Takes in what other tabs have counted. */
export function rereadLedger(): void {
  useLedger.setState(stored() ?? useLedger.getState(), true);
}

function keep(ledger: Ledger): void {
  writeSetting('backup', JSON.stringify(ledger));
  useLedger.setState(ledger, true);
}

export function countKeyed(id: string): void {
  keyedMeanwhile.add(id);
  const { last, keyed, since = Date.now() } = useLedger.getState();
  if (keyed.length < MOST_COUNTED && !keyed.includes(id)) keep({ last, keyed: [...keyed, id], since });
}

export function backupBegun(): void {
  keyedMeanwhile.clear();
  // With a ledger stored, every later visit looks for an automatic backup to resume.
  keep(useLedger.getState());
}

export function backupDone(): void {
  const [now, keyed] = [Date.now(), [...keyedMeanwhile]];
  keep({ last: now, keyed, since: keyed.length ? now : undefined });
}

export function isDue({ keyed, since }: Ledger, now = Date.now()): boolean {
  return keyed.length >= MANY_SHEETS || now - (since ?? now) >= LONG_MS;
}

/** "Your keying on 31 sheets is in no backup." */
export function atRisk({ keyed: { length } }: Ledger): string {
  return `Your keying on ${length >= MOST_COUNTED ? 'at least ' : ''}${counted(length, 'sheet')} is in no backup.`;
}
