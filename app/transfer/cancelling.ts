// For a worker that runs one job and ends with it.
import type { Checkpoint, Tell } from './transfer';

let cancelled = false;

export function cancel(): void {
  cancelled = true;
}

/** The message to cancel gets in while storage is awaited; the throw then rolls the transaction back. */
export function unlessCancelled<Told extends unknown[]>(tell: (...told: Told) => void): (...told: Told) => void {
  return (...told) => {
    if (cancelled) throw new Error('Cancelled.');
    tell(...told);
  };
}

export function checkpointOf(tell: Tell): Checkpoint {
  return async (progress) => {
    // Lets the message to cancel in.
    await new Promise((resolve) => setTimeout(resolve));
    unlessCancelled(tell)(progress);
  };
}
