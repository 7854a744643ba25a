import { hasBatch } from '../batches/workspace';
import type { Command } from '../commands/command';
import { onScreen } from '../shell/onScreen';

export const PRINT_FORM = 'print-form';

/** Opens the print screen; once there, it prints. In training it prints the page in sight. */
function print(): void {
  const form = document.forms.namedItem(PRINT_FORM);
  if (form) form.requestSubmit();
  else if (onScreen('training')) window.print();
  else location.hash = '#/print';
}

export const printCommand: Command = {
  id: 'print',
  title: 'Print…',
  group: 'File',
  keys: ['Mod+P'],
  enabled: hasBatch,
  run: print,
};
