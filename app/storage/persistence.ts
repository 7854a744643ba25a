let answer: Promise<boolean> | undefined;

async function ask(): Promise<boolean> {
  return (await navigator.storage.persisted()) || navigator.storage.persist();
}

/** Asks the browser, once a visit, not to clear storage when the disk runs short. Gives whether it agreed. */
export function askToPersist(): Promise<boolean> {
  // A page served over plain HTTP has no `navigator.storage`.
  return (answer ??= ask().catch(() => false));
}
