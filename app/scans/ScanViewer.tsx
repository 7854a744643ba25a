import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../../components/Button';
import { sheetStore } from '../batches/workspace';
import type { Command } from '../commands/command';
import { useCommands } from '../commands/registry';
import { Shortcut } from '../commands/Shortcut';
import { ScanImage } from './ScanImage';
import styles from './scans.module.css';
import { useScan } from './useScan';

const ZOOMS = [1, 1.25, 1.5, 2, 3, 4, 6];
const SCAN_KEYS = 'Alt+S';

function scanOrSheet(): void {
  const view = document.querySelector<HTMLElement>('[data-scan]');
  if (view === document.activeElement) sheetStore.getState().focus();
  else view?.focus();
}

const COMMANDS: readonly Command[] = [
  { id: 'scan', title: 'Go to the scan, or back to the sheet', group: 'View', keys: [SCAN_KEYS], run: scanOrSheet },
];

function drag({ currentTarget: view, buttons, movementX, movementY, pointerId }: PointerEvent): void {
  if (buttons === 1 && view.hasPointerCapture(pointerId)) view.scrollBy(-movementX, -movementY);
}

/** A sheet's scan. The zoom is kept from sheet to sheet, as a drawer's cards are scanned alike. */
export default function ScanViewer({ id, name }: { readonly id: string; readonly name: string }): ReactElement {
  useCommands(COMMANDS);
  const [scan, turn] = useScan(id);
  const [level, setLevel] = useState(0);
  const view = useRef<HTMLDivElement>(null);
  const zoom = ZOOMS[level] ?? 1;

  /** What is in the middle of the window stays there. */
  function zoomTo(next: number): void {
    const box = view.current;
    if (!box || !ZOOMS[next]) return;
    const x = (box.scrollLeft + box.clientWidth / 2) / box.scrollWidth;
    const y = (box.scrollTop + box.clientHeight / 2) / box.scrollHeight;
    flushSync(() => setLevel(next));
    box.scrollTo(x * box.scrollWidth - box.clientWidth / 2, y * box.scrollHeight - box.clientHeight / 2);
  }
  function act(key: string): boolean {
    if (key === '+' || key === '=') zoomTo(level + 1);
    else if (key === '-') zoomTo(level - 1);
    else if (key === '0') zoomTo(0);
    else if (key === 'r') turn();
    else if (key === 'escape') sheetStore.getState().focus();
    else return false;
    return true;
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && act(event.key.toLowerCase())) event.preventDefault();
  }

  return (
    <div className={styles.viewer} onKeyDown={onKeyDown}>
      <div className={styles.tools}>
        <b title={name}>{name}</b>
        <Shortcut keys={SCAN_KEYS} />
        <Button small variant="quiet" aria-label="Zoom out" title="Zoom out (-)" onClick={() => act('-')}>
          −
        </Button>
        <Button small variant="quiet" title="Fit the whole card (0)" onClick={() => act('0')}>
          {zoom * 100}%
        </Button>
        <Button small variant="quiet" aria-label="Zoom in" title="Zoom in (+)" onClick={() => act('+')}>
          +
        </Button>
        <Button small variant="quiet" title="Rotate clockwise (R)" onClick={turn}>
          Rotate
        </Button>
      </div>
      <div
        ref={view}
        role="group"
        aria-label="Scan. Plus and minus zoom, 0 fits, R rotates, arrows pan"
        tabIndex={0}
        className={styles.window}
        data-scan
        onPointerDown={(event) =>
          event.pointerType === 'mouse' && event.currentTarget.setPointerCapture(event.pointerId)
        }
        onPointerMove={drag}
      >
        {scan && <ScanImage scan={scan} name={name} zoom={zoom} />}
      </div>
    </div>
  );
}
