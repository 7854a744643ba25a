import { liveQuery } from 'dexie';
import { useEffect, useState } from 'react';

/** What a query gives, kept up to date as any tab changes storage. Pass the same function until the question changes. */
export function useStored<T>(query: () => Promise<T>): T | undefined {
  const [{ value, error }, setResult] = useState<{ value?: T; error?: unknown }>({});
  useEffect(() => {
    // Dexie follows a query across its awaits only when it is an async function.
    const subscription = liveQuery(async () => await query()).subscribe({
      next: (found) => setResult({ value: found }),
      error: (cause: unknown) => setResult({ error: cause }),
    });
    return () => subscription.unsubscribe();
  }, [query]);
  if (error) throw error;
  return value;
}
