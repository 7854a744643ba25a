import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { attempt, dismiss, useNotices } from './notices';
import styles from './shell.module.css';

export function NoticeArea(): ReactElement {
  const { notices } = useNotices();
  return (
    // Without `data-live-announcer`, an open dialog would hide the notices from a screen reader.
    <div role="status" aria-label="Notices" aria-atomic="false" data-live-announcer="true" className={styles.notices}>
      {notices.map((notice) => {
        const { text, lasting, action } = notice;
        const act = (): void => {
          dismiss(notice);
          if (action) attempt(action.label, action.run);
        };
        return (
          <div key={text} className={styles.notice} data-lasting={lasting}>
            <span>{text}</span>
            {action && (
              <Button small onClick={act}>
                {action.label}
              </Button>
            )}
            {lasting && (
              <Button small variant={action && 'quiet'} onClick={() => dismiss(notice)}>
                Dismiss
              </Button>
            )}
          </div>
        );
      })}
    </div>
  );
}
