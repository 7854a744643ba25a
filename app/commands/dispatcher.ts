import type { Command } from './command';
import { holdKey } from './holdKeys';
import { matchesShortcut } from './keys';

// A dialog's own text fields need these, whatever they do on the sheet.
const TEXT_KEYS = ['Mod+Z', 'Mod+Y', 'Mod+Shift+Z', 'Mod+A', 'Mod+C', 'Mod+X', 'Mod+V', 'Mod+Backspace', 'Mod+Delete'];

/** Runs commands from their keys, ahead of any widget. Returns the function that stops listening. */
export function listenForCommands(commands: () => readonly Command[], run: (command: Command) => void): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    if (holdKey(event)) return;
    const pressed = (shortcut: string): boolean => matchesShortcut(event, shortcut);
    if (pressed('Mod+D')) event.preventDefault();
    const matching = commands().filter((command) => command.keys?.some(pressed));
    if (matching.length === 0) return;

    if (document.querySelector('[data-modal]')) {
      const browserWouldAct = event.ctrlKey || event.metaKey || /^F\d/.test(event.key);
      if (browserWouldAct && !TEXT_KEYS.some(pressed)) event.preventDefault();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    const command = matching.find((candidate) => candidate.enabled?.() ?? true);
    if (command) run(command);
  }
  window.addEventListener('keydown', onKeyDown, true);
  return () => window.removeEventListener('keydown', onKeyDown, true);
}
