import type { ReactNode } from 'react';
import { ItemList } from '../../components/ItemList';
import type { ReportRow } from './transfer';

export function nameOf({ place, title, leftOut }: ReportRow): string {
  return `${place}${title && `, ${title}`}${leftOut ? ': left out' : ''}`;
}

/** A row a record, with each thing to say about it on a line of its own. */
export function ReportList({
  label,
  rows,
}: {
  readonly label: string;
  readonly rows: readonly ReportRow[];
}): ReactNode {
  return (
    rows.length > 0 && (
      <ItemList label={label} items={rows}>
        {(row) => (
          <span>
            {nameOf(row)}{' '}
            {row.messages.map((message, index) => (
              <small key={index}>{message} </small>
            ))}
          </span>
        )}
      </ItemList>
    )
  );
}
