import { create } from 'zustand';

const SHOWN_MS = 7000;

export const NOT_LOADED = 'This part of the app did not load. Check that its server is running, then reload the page.';

interface Notice {
  readonly text: string;
  /** Stays until it is dismissed. */
  readonly lasting?: boolean;
  readonly action?: { readonly label: string; readonly run: () => Promise<void> };
}

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

/** Says something at the foot of the screen, in place of the last passing notice. */
export function notify(text: string, options: Omit<Notice, 'text'> = {}): void {
  const notice = { text, ...options };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.lasting && other.text !== text), notice],
  }));
  if (!notice.lasting) setTimeout(() => dismiss(notice), SHOWN_MS);
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (/QuotaExceeded/.test(error.name + error.message)) return 'This browser’s storage is full.';
  if (/^(MissingAPI|Security|DatabaseClosed|OpenFailed)Error/.test(error.name))
    return `This browser’s storage would not open (${error.message.split(/\n|\. /)[0]}).`;
  if (/dynamically imported|module script|preload CSS/i.test(error.message)) return NOT_LOADED;
  return error.message || error.name;
}

/** Does what the user asked for, and says so if it fails. */
export function attempt(what: string, work: () => void | Promise<void>): void {
  new Promise((resolve) => resolve(work())).catch((error: unknown) => {
    notify(`“${what}” did not work. ${messageOf(error)}`, { lasting: true });
  });
}
