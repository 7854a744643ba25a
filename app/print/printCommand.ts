import { hasBatch } from '../batches/workspace';
import type { Command } from '../commands/command';

export const PRINT_FORM = 'print-form';

/** Opens the print screen; once there, it prints. */
function print(): void {
  const form = document.forms.namedItem(PRINT_FORM);
  if (form) form.requestSubmit();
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
