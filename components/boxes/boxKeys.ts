import type { KeyboardEvent } from 'react';
import { neighbor } from '../neighbor';
import { isPlainKey } from '../useChoices';

export function isAllSelected({ selectionStart, selectionEnd, value }: HTMLInputElement): boolean {
  return selectionStart === 0 && selectionEnd === value.length;
}

/** Left and Right belong to the text until the cursor is at its edge. */
function staysInText(input: HTMLInputElement, key: string): boolean {
  if (isAllSelected(input) || input.closest('[data-kind=flag]')) return false;
  return (
    (key === 'ArrowLeft' && input.selectionEnd !== 0) ||
    (key === 'ArrowRight' && input.selectionStart !== input.value.length)
  );
}

/** Arrows go to the box that way, and Enter to the next. At the edge of the grid the key is left to the sheet. */
export function moveByKey(event: KeyboardEvent<HTMLElement>): void {
  const { target, key, currentTarget: grid } = event;
  if (!(target instanceof HTMLInputElement) || !isPlainKey(event) || event.shiftKey || staysInText(target, key)) return;
  const from = target.closest('[data-kind]');
  const next = from && neighbor([...grid.children], from, key === 'Enter' ? 'ArrowRight' : key);
  if (!next) return;
  event.preventDefault();
  event.stopPropagation();
  next.querySelector('input')?.focus();
}
