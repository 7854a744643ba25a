import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import type { DamagedSheet } from '../storage/sheets';
import { download } from '../transfer/download';
import styles from './keying.module.css';

export function StorageRefused({ cause }: { readonly cause: string }): ReactElement {
  return (
    <div role="alert" className={styles.unopenable}>
      <h2>This browser’s storage would not open</h2>
      <p>
        This screen needs it. You can still key sheets and export them. Allow this address to store data, or leave
        private browsing. Sheets already stored have not been touched.
      </p>
      <p>The browser said: {cause}</p>
    </div>
  );
}

export function SheetDamaged({ sheet }: { readonly sheet: DamagedSheet }): ReactElement {
  return (
    <div role="alert" className={styles.unopenable}>
      <h2>This sheet cannot be opened</h2>
      <p>
        It is damaged in storage ({sheet.damage}), and has been left exactly as it is. Other sheets are not affected.
      </p>
      <Button
        data-panel-focus
        onClick={() => download(JSON.stringify(sheet.stored ?? null, null, 2), 'Damaged sheet.json')}
      >
        Download what is stored
      </Button>
    </div>
  );
}
