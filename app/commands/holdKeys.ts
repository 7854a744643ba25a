// Fast typists do not wait for a dialog or a sheet to load. Their keys are held meanwhile, then given to what opened.

const held: KeyboardEvent[] = [];
let waits = 0;
let replaying = false;

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Takes the key if keys are being held. */
export function holdKey(event: KeyboardEvent): boolean {
  if (!event.isTrusted || event.isComposing || (waits === 0 && !replaying)) return false;
  // A key held down must not pile up and run on after it is let go.
  if (!event.repeat) held.push(event);
  event.preventDefault();
  event.stopImmediatePropagation();
  return true;
}

function tabFrom(target: HTMLElement, step: number): void {
  const stops = [...(target.closest('[data-modal]') ?? document).querySelectorAll<HTMLElement>('*')].filter(
    (element) => element === target || (element.tabIndex >= 0 && !element.matches(':disabled') && element.offsetParent),
  );
  stops.at((stops.indexOf(target) + step) % stops.length)?.focus();
}

/** A made-up key event has no default action, so the usual ones are done here. */
function replay(event: KeyboardEvent): void {
  const target = document.activeElement;
  if (!(target instanceof HTMLElement)) return;
  const { key, code, keyCode, ctrlKey, metaKey, altKey, shiftKey } = event;
  const modifierAltGraph = event.getModifierState('AltGraph');
  const init = {
    key,
    code,
    keyCode,
    ctrlKey,
    metaKey,
    altKey,
    shiftKey,
    modifierAltGraph,
    bubbles: true,
    cancelable: true,
  };
  const unhandled = target.dispatchEvent(new KeyboardEvent('keydown', init));
  target.dispatchEvent(new KeyboardEvent('keyup', init));
  if (!unhandled || metaKey || (ctrlKey && !altKey)) return;

  if (key === 'Tab') tabFrom(target, shiftKey ? -1 : 1);
  else if (key === 'Enter' && target instanceof HTMLInputElement) target.form?.requestSubmit();
  else if ((key === 'Enter' || key === ' ') && target.matches('button, [type=checkbox], [type=radio]')) target.click();
  else if (key === 'Backspace') document.execCommand('delete');
  else if (key.length === 1 && (target.isContentEditable || target.matches('input, textarea')))
    document.execCommand('insertText', false, key);
}

async function replayHeld(): Promise<void> {
  if (replaying) return;
  replaying = true;
  await pause();
  while (waits === 0) {
    const event = held.shift();
    if (!event) break;
    replay(event);
    await pause();
  }
  replaying = false;
}

export async function holdKeysDuring<T>(work: () => Promise<T>): Promise<T> {
  waits++;
  try {
    return await work();
  } finally {
    waits--;
    void replayHeld();
  }
}
