import { useCallback, useMemo } from 'react';
import type { Summary } from '../storage/rows';
import { readSummaries, summaryOf } from '../storage/sheets';
import { useStored } from '../storage/useStored';
import { useSaveState } from './saving';
import { useWorkspace } from './workspace';

/** Summaries of these sheets. Those of sheets that storage has refused come first, to be found before stale ones. */
export function useSummaries(ids: readonly string[]): Summary[] {
  const shut = useWorkspace((state) => state.failure !== undefined);
  const refused = useSaveState((state) => state.refused);
  const stored = useStored(
    useCallback(() => (shut ? readSummaries(ids).catch(() => []) : readSummaries(ids)), [ids, shut]),
  );
  const fresh = useMemo(
    () => refused.filter(({ id }) => ids.includes(id)).map((sheet) => summaryOf(sheet)),
    [ids, refused],
  );
  return [...fresh, ...(stored ?? [])];
}
