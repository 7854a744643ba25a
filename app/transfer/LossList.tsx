import type { ReactElement } from 'react';
import { counted } from '../../components/counted';
import { Choices } from '../../components/Form';
import { ItemList } from '../../components/ItemList';
import styles from './ExportDialog.module.css';
import type { LossGroup } from './lossTally';

export function LossList({ losses }: { readonly losses: readonly LossGroup[] }): ReactElement {
  return (
    <Choices legend="What does not carry over">
      <p role="status">Nothing is downloaded yet. The file goes without these, and your sheets keep them.</p>
      <ItemList label="What does not carry over" items={losses}>
        {({ what, example, count, sheets }) => (
          <>
            <span>
              {what}{' '}
              <small>
                {count === 1 ? 'Sheet' : 'Sheets'} {sheets.join(', ')}
                {count > sheets.length && ' …'}
                {example && ` (the first has “${example}”)`}
              </small>
            </span>
            <span className={styles.count}>{counted(count, 'sheet')}</span>
          </>
        )}
      </ItemList>
    </Choices>
  );
}
