import { useEffect, useState, type ReactNode } from 'react';
import { hasBatch } from '../batches/workspace';
import { useDialog } from '../shell/dialogs';
import styles from './DropToImport.module.css';
import { offerImport } from './transferCommands';

const EVENTS = ['dragover', 'dragleave', 'drop'] as const;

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
      if (free && event.type === 'drop') offerImport([...event.dataTransfer.files]);
    }
    for (const type of EVENTS) window.addEventListener(type, onDrag, true);
    return () => EVENTS.forEach((type) => window.removeEventListener(type, onDrag, true));
  }, []);
  return over && <div className={styles.target}>Drop MARC files or worksheet text to import them</div>;
}
