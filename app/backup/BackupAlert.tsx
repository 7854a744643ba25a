import type { ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import styles from './BackupAlert.module.css';
import { useBackupAlert } from './useBackupAlert';

export function BackupAlert(): ReactNode {
  const { label } = useBackupAlert();
  return (
    label && (
      <CommandButton command="backup" variant="quiet" small className={styles.alert}>
        {label}
      </CommandButton>
    )
  );
}
