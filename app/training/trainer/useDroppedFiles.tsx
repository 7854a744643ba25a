import { useEffect } from 'react';
import { useDialog } from '../../shell/dialogs';
import styles from '../../transfer/DropToImport.module.css';

const EVENTS = ['dragenter', 'dragover', 'dragleave', 'drop'] as const;
const TARGET = <div className={styles.target}>Drop learners’ result files to collect them</div>;

function hideTarget(): void {
  if (useDialog.getState().dialog === TARGET) useDialog.setState({ dialog: undefined });
}

/** Takes files dropped anywhere on the page. The target is shown as the open dialog, which keeps Import from taking them. */
export function useDroppedFiles(take: (files: File[]) => void): void {
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      const { dialog } = useDialog.getState();
      if (!event.dataTransfer?.types.includes('Files') || (dialog && dialog !== TARGET)) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = 'copy';
      if (event.type === 'drop') {
        take([...event.dataTransfer.files]);
        // Import must still find the target up when it hears of this drop.
        setTimeout(hideTarget);
      } else if (event.type !== 'dragleave') useDialog.setState({ dialog: TARGET });
      else if (!event.relatedTarget) hideTarget();
    }
    for (const type of EVENTS) window.addEventListener(type, onDrag, true);
    return () => {
      for (const type of EVENTS) window.removeEventListener(type, onDrag, true);
      hideTarget();
    };
  }, [take]);
}
