import type { ReactElement } from 'react';
import { Button } from '../../../components/Button';
import { counted } from '../../../components/counted';
import { attempt, notify } from '../../shell/notices';
import { removeResults } from './collected';
import styles from './trainer.module.css';

interface Listed {
  readonly id: string;
  readonly name: string;
}

export function CollectedFiles({
  files,
  onRemoved,
}: {
  readonly files: readonly Listed[];
  readonly onRemoved: () => void;
}): ReactElement {
  function remove(some: readonly Listed[]): void {
    attempt('Remove', async () => {
      const run = await removeResults(some.map(({ id }) => id));
      onRemoved();
      notify(`Removed ${counted(some.length, 'result')} from the table.`, {
        lasting: some.length > 1,
        action: { label: 'Undo', run },
      });
    });
  }
  return (
    <details>
      <summary>{counted(files.length, 'file')}, kept in this browser</summary>
      <ul className={styles.files}>
        {files.map((file) => (
          <li key={file.id}>
            <Button small aria-label={`Remove ${file.name}`} onClick={() => remove([file])}>
              Remove
            </Button>{' '}
            {file.name}
          </li>
        ))}
      </ul>
      <Button small onClick={() => remove(files)}>
        Remove all
      </Button>
    </details>
  );
}
