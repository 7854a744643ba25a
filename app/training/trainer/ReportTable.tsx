import type { ReactElement } from 'react';
import type { ResultsTable } from '../../../src/training/results';
import styles from './report.module.css';

interface ReportTableProps {
  readonly caption: string;
  readonly table: ResultsTable;
  /** How many of the first columns hold words. The rest hold figures. */
  readonly words: number;
}

export function ReportTable({ caption, table: { columns, rows }, words }: ReportTableProps): ReactElement {
  const figure = (index: number): true | undefined => index >= words || undefined;
  return (
    <div role="group" aria-label={caption} tabIndex={0} className={styles.frame}>
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {columns.map((head, index) => (
              <th key={index} scope="col" data-figure={figure(index)}>
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, place) => (
            <tr key={place}>
              {row.map((cell, index) =>
                index === 0 ? (
                  <th key={index} scope="row">
                    {cell}
                  </th>
                ) : (
                  <td key={index} data-figure={figure(index)}>
                    {cell === '' ? '–' : cell}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
