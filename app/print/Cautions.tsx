import type { ReactNode } from 'react';
import { Button } from '../../components/Button';
import { ItemList } from '../../components/ItemList';
import { goToSheet } from '../batches/navigation';
import { attempt } from '../shell/notices';
import styles from './preview.module.css';
import type { Survey } from './survey';

export function Cautions({ cautions }: Pick<Survey, 'cautions'>): ReactNode {
  return (
    cautions.length > 0 && (
      <div className={styles.cautions}>
        <p role="alert">
          <strong>Not everything will print as keyed</strong> ({cautions.length.toLocaleString('en')})
        </p>
        <ItemList label="What will not print" items={cautions}>
          {({ text, sheet }) => (
            <>
              <span>{text}</span>
              {sheet && (
                <Button small onClick={() => attempt('Open the sheet', () => goToSheet(sheet.batchId, sheet.id))}>
                  Open sheet {sheet.number}
                </Button>
              )}
            </>
          )}
        </ItemList>
      </div>
    )
  );
}
