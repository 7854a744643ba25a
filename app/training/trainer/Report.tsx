import type { ReactElement } from 'react';
import styles from './report.module.css';
import { ReportTable } from './ReportTable';
import type { Tables } from './tables';

export function Report({ tables, title }: { readonly tables: Tables; readonly title?: string }): ReactElement {
  return (
    <div className={styles.report}>
      {title && <h2>{title}</h2>}
      <ReportTable caption="Scores and faults" table={tables.scores} words={3} />
      <ReportTable caption="Accuracy by topic" table={tables.topics} words={2} />
      {tables.missed.rows.length > 0 && <ReportTable caption="Most missed" table={tables.missed} words={3} />}
    </div>
  );
}
