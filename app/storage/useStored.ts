import { Dexie, liveQuery } from 'dexie';
import { useEffect, useState } from 'react';
import { messageOf } from '../shell/notices';

interface Outcome<T> {
  readonly value?: T;
  readonly error?: unknown;
}

/** A live query passes over a database that would not open, and its screen would wait for ever. */
async function outcomeOf<T>(query: () => Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await query() };
  } catch (error) {
    if (error instanceof Dexie.DatabaseClosedError && error.inner) return { error: messageOf(error) };
    throw error;
  }
}

/** What a query gives, kept up to date as any tab changes storage. Pass the same function until the question changes. */
export function useStored<T>(query: () => Promise<T>): T | undefined {
  const [{ value, error }, setResult] = useState<Outcome<T>>({});
  useEffect(() => {
    // Dexie follows a query across its awaits only when it is an async function.
    const subscription = liveQuery(async () => await outcomeOf(query)).subscribe({
      next: setResult,
      error: (cause: unknown) => setResult({ error: cause }),
    });
    return () => subscription.unsubscribe();
  }, [query]);
  if (error) throw error;
  return value;
}
