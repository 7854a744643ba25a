// Workers that read a large store would otherwise take both cores of a small laptop from the typist.

const CHANNEL = 'marc-worksheet.typing';
const PAUSE_MS = 400;
/** A typist who never pauses still gets completions and warnings in the end. */
const LONGEST_WAIT_MS = 3000;
const LOOK_MS = 100;

let channel: BroadcastChannel | undefined;
let lastKey = -Infinity;

/** For a page: tells every worker that a sheet is being keyed. */
export function tellOfTyping(): void {
  if (performance.now() - lastKey < LOOK_MS) return;
  lastKey = performance.now();
  channel ??= new BroadcastChannel(CHANNEL);
  channel.postMessage(undefined);
}

/** For a worker, between the pages of a long reading: waits for a pause in the typing. */
export async function giveWayToTypist(): Promise<void> {
  if (!channel) {
    channel = new BroadcastChannel(CHANNEL);
    channel.onmessage = () => (lastKey = performance.now());
  }
  const until = performance.now() + LONGEST_WAIT_MS;
  while (performance.now() < Math.min(lastKey + PAUSE_MS, until)) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
  }
}
