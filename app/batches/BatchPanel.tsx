import type { ReactElement } from 'react';
import { counted } from '../../components/counted';
import { CommandButton } from '../commands/CommandButton';
import styles from './batch.module.css';
import { ListTools } from './ListTools';
import { SheetList } from './SheetList';
import { useWorkspace } from './workspace';

export function BatchPanel(): ReactElement {
  const name = useWorkspace((state) => state.batch?.name);
  const count = useWorkspace((state) => state.ids.length);
  return (
    <div className={styles.panel}>
      <h2 className={styles.head}>
        <CommandButton command="switch-batch" variant="quiet" aria-haspopup="dialog">
          <span>{name}</span> <small>{counted(count, 'sheet')}</small>
        </CommandButton>
      </h2>
      <ListTools />
      <SheetList />
      <div className={styles.foot}>
        <CommandButton command="new-sheet" small>
          New sheet
        </CommandButton>
        <CommandButton command="trash" variant="quiet" small>
          Trash
        </CommandButton>
      </div>
    </div>
  );
}
