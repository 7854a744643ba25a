import type { ClipboardEvent, MouseEvent, ReactElement } from 'react';
import { useStore } from 'zustand';
import { entryOf, onLine } from './cursor';
import { pasteLines } from './lineEdits';
import { LineRow, type LineExtras } from './LineRow';
import styles from './SheetEditor.module.css';
import type { SheetStore } from './sheetStore';
import { problemsByLine } from './shownProblems';

const NO_PROBLEMS = [] as const;

export function Lines({
  store,
  ...shared
}: LineExtras & { readonly store: SheetStore; readonly assist: boolean }): ReactElement {
  const state = useStore(store);
  const { sheet, compiled } = state;
  const cursor = onLine(state.cursor);
  const problems = shared.assist ? problemsByLine(state) : undefined;

  function onPaste(event: ClipboardEvent): void {
    if (!pasteLines(store.getState(), event.clipboardData.getData('text/plain'))) return;
    event.preventDefault();
    event.stopPropagation();
  }
  // A press anywhere on a row puts the cursor on it, and a press on its buttons leaves the cursor alone.
  function onMouseDown(event: MouseEvent): void {
    const { target } = event;
    if (!(target instanceof Element) || event.button !== 0 || target.closest('[data-cell], [role=listbox], a')) return;
    const line = sheet.lines.find(({ id }) => id === target.closest<HTMLElement>('[data-line]')?.dataset.line);
    if (!line) return;
    event.preventDefault();
    if (!target.closest('button')) state.goTo(entryOf(line));
  }
  // What was left half typed is a problem once the focus has gone.
  function onBlur(): void {
    const { cursor: last, destination } = store.getState();
    const left = onLine(last);
    if (left?.typing && !destination && document.hasFocus()) store.setState({ cursor: { ...left, typing: false } });
  }

  return (
    <div
      role="group"
      aria-label="Lines"
      className={styles.lines}
      onPasteCapture={onPaste}
      onMouseDown={onMouseDown}
      onBlur={onBlur}
    >
      {sheet.lines.map((line, index) => {
        const reading = compiled.lines.get(line.id);
        const own = {
          line,
          index,
          problems: problems?.get(line.id) ?? NO_PROBLEMS,
          cursor: cursor?.line === line.id ? cursor : undefined,
        };
        return (
          reading && <LineRow key={line.id} store={store} rules={sheet.rules} reading={reading} {...own} {...shared} />
        );
      })}
    </div>
  );
}
