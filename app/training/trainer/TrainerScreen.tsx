import type { ReactElement } from 'react';
import styles from './trainer.module.css';

export default function TrainerScreen(): ReactElement {
  return (
    <div className={styles.screen}>
      <div className={styles.head}>
        <h2>For trainers</h2>
      </div>
    </div>
  );
}
