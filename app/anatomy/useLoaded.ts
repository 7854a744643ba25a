import { useEffect, useState } from 'react';
import { messageOf } from '../shell/notices';

/** What `load` last gave. It stays until the next has come, so that nothing flickers. */
export function useLoaded<T>(load: () => Promise<T>): { readonly value?: T; readonly failure?: string } {
  const [loaded, setLoaded] = useState({});
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setLoaded({ value }),
      (error: unknown) => wanted && setLoaded({ failure: messageOf(error) }),
    );
    return () => void (wanted = false);
  }, [load]);
  return loaded;
}
