import type { EditorView } from '@codemirror/view';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { isError } from '../src/record/problem';
import type { CellProps } from './cellProps';
import { ChoiceList } from './ChoiceList';
import styles from './FieldEditor.module.css';
import { annotate } from './fieldEditor/annotations';
import { codeChoices, useCompletions, type Complete } from './fieldEditor/dataChoices';
import { exitFor } from './fieldEditor/exits';
import { createFieldView, setFieldAttributes, showField } from './fieldEditor/fieldView';
import { isPlainKey, useChoices } from './useChoices';

interface FieldEditorProps extends CellProps {
  /** The cursor's offset, while it is in this cell. */
  readonly at: number | undefined;
  readonly complete?: Complete;
}

/** A line's data, with each delimiter named and each problem underlined. */
export function FieldEditor(props: FieldEditorProps): ReactElement {
  const { value, reading, problems, label, describedBy, assist, typing, at, onExit } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);

  const before = assist && at !== undefined ? value.slice(0, at) : '';
  const codes = typing || !before.endsWith('$') ? codeChoices(before, value.slice(at), reading) : [];
  const completions = useCompletions(typing ? before : undefined, props.complete);
  const choices = useChoices({
    choices: codes.length > 0 ? codes : completions,
    query: before,
    firstIsActive: false,
    pick({ text }) {
      const insert = codes.length > 0 ? `${before}${text} ` : text;
      view.current?.dispatch({ changes: { from: 0, to: before.length, insert }, selection: { anchor: insert.length } });
    },
  });
  const listId = choices.shown.length > 0 ? choices.id : undefined;
  const { activeId } = choices;
  const invalid = problems.some(isError);

  useLayoutEffect(() => {
    latest.current = props;
  });
  useLayoutEffect(() => {
    const created = host.current && createFieldView(host.current, () => latest.current);
    view.current = created;
    return () => created?.destroy();
  }, []);
  useLayoutEffect(() => {
    if (view.current) showField(view.current, value, annotate(value, reading.marks, problems));
  }, [value, reading.marks, problems]);
  useLayoutEffect(() => {
    if (!view.current) return;
    setFieldAttributes(view.current, {
      'aria-label': label,
      'aria-describedby': describedBy,
      'aria-invalid': String(invalid),
      'aria-controls': listId,
      'aria-activedescendant': activeId,
    });
  }, [label, describedBy, invalid, listId, activeId]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!view.current || !isPlainKey(event)) return;
    const exit = exitFor(view.current, event);
    if (choices.takeKey(event) || (exit && onExit(exit))) event.preventDefault();
  }
  return (
    <div className={styles.editor} onKeyDownCapture={onKeyDown}>
      <div ref={host} />
      <ChoiceList choices={choices} label={codes.length > 0 ? 'Subfield codes' : 'Completions'} />
    </div>
  );
}
