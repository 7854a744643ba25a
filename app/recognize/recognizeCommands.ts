import type { ClipboardEvent } from 'react';
import { parsePastedLines } from '../../src/worksheet/text';
import { hasBatch, sheetStore } from '../batches/workspace';
import type { Command } from '../commands/command';
import { holdKeysDuring } from '../commands/holdKeys';
import { openDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import { isUnkeyed } from '../templates/prefilled';
import type { reviewing } from './review';

const FEWEST_CARD_LINES = 3;

function onDoubts(id: keyof typeof reviewing, title: string, key: string): Command {
  return {
    id,
    title,
    group: 'Doubts',
    keys: [key],
    enabled: () => sheetStore.getState().sheet.lines.some((line) => line.doubt),
    run: () => holdKeysDuring(async () => (await import('./review')).reviewing[id](sheetStore.getState())),
  };
}

export const recognizeCommands: readonly Command[] = [
  {
    id: 'tag-card',
    title: 'Tag a card’s text…',
    group: 'Sheet',
    keys: ['F4'],
    enabled: hasBatch,
    run: () => openDialog(() => import('./TagCardDialog'), {}),
  },
  {
    id: 'add-scans',
    title: 'Add scans…',
    group: 'File',
    keys: ['Shift+F4'],
    enabled: hasBatch,
    run: () => openDialog(() => import('../scans/ScansDialog'), {}),
  },
  onDoubts('next-doubt', 'Next doubt', 'F9'),
  onDoubts('previous-doubt', 'Previous doubt', 'Shift+F9'),
  onDoubts('other-reading', 'Take the next-best reading', 'Alt+R'),
  onDoubts('accept-reading', 'Accept the reading', 'Alt+A'),
];

/** Untagged lines pasted on a blank sheet are most likely a whole card. */
export function offerToTag(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text/plain');
  const { sheet } = sheetStore.getState();
  if (text.trim().split(/\n\s*/).length < FEWEST_CARD_LINES) return;
  if (!isUnkeyed(sheet) || parsePastedLines(text, sheet.rules)) return;
  event.preventDefault();
  event.stopPropagation();
  attempt('Tag a card’s text', () => openDialog(() => import('./TagCardDialog'), { text, pasted: true }));
}
