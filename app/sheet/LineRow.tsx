import { memo, useId, useMemo, type ReactElement, type ReactNode } from 'react';
import { bySeverity } from '../../components/bySeverity';
import type { CellProps, LineProblem } from '../../components/cellProps';
import { FieldEditor } from '../../components/FieldEditor';
import { LineHint } from '../../components/LineHint';
import { LineProblemNote } from '../../components/LineProblemNote';
import { TagCell } from '../../components/TagCell';
import type { Rules } from '../../src/record/format';
import type { Cell } from '../../src/record/problem';
import type { LineReading } from '../../src/worksheet/compiled';
import type { Line } from '../../src/worksheet/worksheet';
import { shortcutLabel } from '../commands/keys';
import { onLine, type LineCursor } from './cursor';
import { LineButtons } from './LineButtons';
import { leaveCell } from './moves';
import { problemsAt } from './problemPlaces';
import { FIX_KEYS } from './sheetCommands';
import styles from './SheetEditor.module.css';
import type { SheetStore } from './sheetStore';
import { unassisted } from './unassisted';
import { unsureWords } from './unsureWords';

/** What a screen may add to every line. Keep these functions stable: a new one redraws every row. */
export interface LineExtras {
  /** A small mark at the end of the line. */
  readonly marker?: (line: Line, reading: LineReading) => ReactNode;
  /** Words under the data, which a screen reader gives with the cell. */
  readonly note?: (line: Line, current: boolean) => ReactNode;
  /** Texts to offer while data is typed. The one picked replaces `textBefore`, the data up to the cursor. */
  readonly completions?: (line: Line, reading: LineReading, textBefore: string) => Promise<string[]>;
}

interface LineRowProps extends LineExtras {
  readonly store: SheetStore;
  readonly line: Line;
  readonly index: number;
  readonly rules: Rules;
  readonly reading: LineReading;
  readonly problems: readonly LineProblem[];
  /** Given only on the cursor's line. */
  readonly cursor: LineCursor | undefined;
  readonly assist: boolean;
}

function Row({
  store,
  line,
  index,
  rules,
  reading: fullReading,
  problems,
  cursor,
  assist,
  marker,
  note,
  completions,
}: LineRowProps): ReactElement {
  const noteId = useId();
  const reading = useMemo(() => (assist ? fullReading : unassisted(fullReading)), [assist, fullReading]);
  const complete = useMemo(
    () => completions && ((before: string) => completions(line, reading, before)),
    [completions, line, reading],
  );

  function cellProps(cell: Cell): Omit<CellProps, 'label'> {
    return {
      value: line[cell],
      describedBy: noteId,
      reading,
      assist,
      problems: [...problems, ...unsureWords(line)].filter(({ place }) => place.cell === cell),
      typing: cursor?.cell === cell && cursor.typing === true,
      onChange: (text, at) => store.getState().setCell(line.id, cell, text, at),
      onSelect(at, to) {
        const { cursor: last, destination } = store.getState();
        const was = onLine(last);
        const unmoved = was?.line === line.id && was.cell === cell && was.at === at && (was.to ?? was.at) === to;
        if (!unmoved && !destination) store.setState({ cursor: { line: line.id, cell, at, to } });
      },
      onExit: (exit) => leaveCell(store.getState(), exit),
    };
  }

  const name = `Line ${index + 1}`;
  const at = cursor?.cell === 'data' ? cursor.at : undefined;
  const [problem, ...others] = cursor ? problemsAt(problems, cursor) : bySeverity(problems);
  return (
    <div
      className={styles.line}
      data-line={line.id}
      data-current={cursor && ''}
      data-preprinted={line.data ? undefined : ''}
    >
      <TagCell {...cellProps('tag')} label={`${name} tag`} rules={rules} />
      <div className={styles.data}>
        <FieldEditor
          {...cellProps('data')}
          label={[`${name} data`, reading.meaning].filter(Boolean).join(': ')}
          at={at}
          complete={complete}
        />
        <div id={noteId} className={styles.notes}>
          {assist && cursor && (!problem || cursor.typing) && <LineHint data={line.data} reading={reading} at={at} />}
          {problem && (
            <LineProblemNote
              problem={problem}
              fixKeys={cursor && shortcutLabel(FIX_KEYS)}
              onFix={store.getState().applyFix}
            />
          )}
          {others.length > 0 && (
            <p className="visually-hidden">
              {others.map(({ severity, message }) => `Also, ${severity}: ${message}`).join(' ')}
            </p>
          )}
          {note?.(line, Boolean(cursor))}
        </div>
      </div>
      <div className={styles.margin}>
        {marker?.(line, reading)}
        <LineButtons store={store} index={index} />
      </div>
    </div>
  );
}

// Each keystroke makes the problems anew, so they are compared by what they say.
function unchanged(before: LineRowProps, after: LineRowProps): boolean {
  const names = Object.keys(after) as (keyof typeof after)[];
  return names.every(
    (name) =>
      before[name] === after[name] ||
      (name === 'problems' && JSON.stringify(before[name]) === JSON.stringify(after[name])),
  );
}

export const LineRow = memo(Row, unchanged);
