import { useEffect, useState, type ReactNode } from 'react';
import { useDialog } from '../shell/dialogs';
import styles from './DropToImport.module.css';
import { canTakeFiles, screenKeepsFiles, takeFiles } from './takeFiles';

const EVENTS = ['dragover', 'dragleave', 'drop'] as const;

function take({ files, items }: DataTransfer): void {
  // Both lists are emptied once the event has passed.
  takeFiles(
    [...files],
    [...items].flatMap((item) => item.webkitGetAsEntry() ?? []),
  );
}

/** Takes files dropped anywhere on the page, ahead of the editor and of the browser, which would leave the app. */
export function DropToImport(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      const free = canTakeFiles() && !useDialog.getState().dialog;
      if (!free) event.dataTransfer.dropEffect = 'none';
      setOver(free && event.type === 'dragover');
      if (free && event.type === 'drop') take(event.dataTransfer);
    }
    for (const type of EVENTS) window.addEventListener(type, onDrag, true);
    return () => EVENTS.forEach((type) => window.removeEventListener(type, onDrag, true));
  }, []);
  const wanted = screenKeepsFiles() ? 'the file here' : 'MARC files, worksheet text, cards’ text or scans';
  return over && <div className={styles.target}>Drop {wanted}</div>;
}
