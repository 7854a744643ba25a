import { Dexie, liveQuery } from 'dexie';
import { useEffect, useState } from 'react';
import { messageOf, notify } from '../shell/notices';

/** A live query passes over a database that would not open, and its screen would stay empty without a word. */
function tellIfShut(error: unknown): never {
  if (error instanceof Dexie.MissingAPIError || (error instanceof Dexie.DatabaseClosedError && error.inner))
    notify(`What is stored cannot be shown. ${messageOf(error)}`, { lasting: true });
  throw error;
}

/** What a query gives, kept up to date as any tab changes storage. Pass the same function until the question changes. */
export function useStored<T>(query: () => Promise<T>): T | undefined {
  const [{ value, error }, setResult] = useState<{ value?: T; error?: unknown }>({});
  useEffect(() => {
    // Where the browser hides IndexedDB altogether, a live query never runs.
    if (!Dexie.dependencies.indexedDB)
      query()
        .catch(tellIfShut)
        .catch(() => undefined);
    // Dexie follows a query across its awaits only when it is an async function.
    const subscription = liveQuery(async () => await query().catch(tellIfShut)).subscribe({
      next: (found) => setResult({ value: found }),
      error: (cause: unknown) => setResult({ error: cause }),
    });
    return () => subscription.unsubscribe();
  }, [query]);
  if (error) throw error;
  return value;
}
