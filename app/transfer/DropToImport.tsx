import { useEffect, useState, type ReactNode } from 'react';
import { hasBatch } from '../batches/workspace';
import { useDialog } from '../shell/dialogs';
import { attempt } from '../shell/notices';
import styles from './DropToImport.module.css';

const EVENTS = ['dragover', 'dragleave', 'drop'] as const;

function take({ files, items }: DataTransfer): void {
  // Both lists are emptied once the event has passed.
  const dropped = [...files];
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  attempt('Import', async () => (await import('../recognize/takeDrop')).takeDrop(dropped, entries));
}

/** Takes files dropped anywhere on the page, ahead of the editor and of the browser, which would leave the app. */
export function DropToImport(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      const free = hasBatch() && !useDialog.getState().dialog;
      if (!free) event.dataTransfer.dropEffect = 'none';
      setOver(free && event.type === 'dragover');
      if (free && event.type === 'drop') take(event.dataTransfer);
    }
    for (const type of EVENTS) window.addEventListener(type, onDrag, true);
    return () => EVENTS.forEach((type) => window.removeEventListener(type, onDrag, true));
  }, []);
  return over && <div className={styles.target}>Drop MARC files, worksheet text, cards’ text or scans</div>;
}
