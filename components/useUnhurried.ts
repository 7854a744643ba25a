import { useLayoutEffect, useRef, useState } from 'react';

const REST_MS = 150;

/** Follows a value at once, but through a burst of changes only now and then, and when the burst ends. */
export function useUnhurried<T>(value: T): T {
  const [taken, setTaken] = useState(value);
  const takenAt = useRef(-Infinity);
  useLayoutEffect(() => {
    if (value === taken) return;
    function take(): void {
      takenAt.current = performance.now();
      setTaken(value);
    }
    if (performance.now() - takenAt.current >= REST_MS) return take();
    const timer = setTimeout(take, REST_MS);
    return () => clearTimeout(timer);
  }, [value, taken]);
  return taken;
}
