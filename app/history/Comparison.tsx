import type { ReactElement, ReactNode } from 'react';
import { wordChanges } from '../../src/print/proofs/changes';
import type { Compared } from './compareSheets';
import styles from './history.module.css';

/** A text, with the words marked that the other side lacks. */
function Marked({ text, other = '' }: { readonly text?: string; readonly other?: string }): ReactNode {
  if (text === undefined) return <small>None</small>;
  const parts: ReactNode[] = [];
  let at = 0;
  for (const { from, to } of wordChanges(other, text)) {
    parts.push(text.slice(at, from), to > from && <mark key={from}>{text.slice(from, to)}</mark>);
    at = to;
  }
  return [...parts, text.slice(at)];
}

function showFirstDifference(pane: HTMLElement | null): void {
  const row = pane?.querySelector<HTMLElement>('[data-differs]');
  if (pane && row) pane.scrollTop = row.offsetTop - pane.clientHeight / 3;
}

export function Comparison({ rows }: { readonly rows: readonly Compared[] }): ReactElement {
  return (
    <div ref={showFirstDifference} role="region" aria-label="Differences" tabIndex={0} className={styles.comparison}>
      <table>
        <thead>
          <tr>
            <th scope="col">Tag</th>
            <th scope="col">This version</th>
            <th scope="col">The sheet now</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, was, now }, index) => (
            <tr key={index} data-differs={was !== now || undefined}>
              <th scope="row">
                {name || 'No tag'} {was !== now && <small>differs</small>}
              </th>
              <td dir="auto">
                <Marked text={was} other={now} />
              </td>
              <td dir="auto">
                <Marked text={now} other={was} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
