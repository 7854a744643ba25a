// For a worker that runs one job and ends with it.
import type { Checkpoint, Tell } from './transfer';

let cancelled = false;

export function cancel(): void {
  cancelled = true;
}

export function unlessCancelled(tell: Tell): Tell {
  return (progress) => {
    if (cancelled) throw new Error('Cancelled.');
    tell(progress);
  };
}

export function checkpointOf(tell: Tell): Checkpoint {
  return async (progress) => {
    // Lets the message to cancel in.
    await new Promise((resolve) => setTimeout(resolve));
    unlessCancelled(tell)(progress);
  };
}
