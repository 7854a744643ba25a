import { useRef, useState, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { FormError } from '../../components/Form';
import { messageOf } from '../shell/notices';
import { allowAgain, chooseFile, turnOff, useAutomatic, writeNow } from './automatic';
import styles from './backup.module.css';
import { canChooseFile } from './chosenFile';

const OFF =
  'Keeps one file up to date as you work. Put it on another disk or in a shared folder, and give it a new name: a file that is already there is replaced.';
const UNAVAILABLE = 'This browser cannot keep a file up to date by itself. Chrome and Edge can, on a secure address.';

export function AutomaticBackup(): ReactElement {
  const { name, writing, lapsed, failure } = useAutomatic();
  const [refusal, setRefusal] = useState<string>();
  const first = useRef<HTMLButtonElement>(null);
  const failed = failure && !lapsed ? `“${name}” could not be written, and is as it was. ${failure}` : undefined;

  function act(work: () => Promise<void>): void {
    setRefusal(undefined);
    // The other buttons come and go.
    first.current?.focus();
    work().catch((error: unknown) => setRefusal(messageOf(error)));
  }

  function state(): string {
    if (!name) return canChooseFile() ? OFF : UNAVAILABLE;
    if (lapsed) return `Paused. The browser needs your permission again to write “${name}”.`;
    return writing ? `Writing “${name}”…` : `On. “${name}” is written again after you change anything.`;
  }

  return (
    <section className={styles.section} aria-labelledby="automatic-backup">
      <h3 id="automatic-backup">Automatic backup</h3>
      <p role="status" className={lapsed ? styles.caution : name ? undefined : styles.soft}>
        {state()}
      </p>
      <FormError>{refusal ?? failed}</FormError>
      {canChooseFile() && (
        <div className={styles.buttons}>
          <Button ref={first} onClick={() => act(name ? (lapsed ? allowAgain : writeNow) : chooseFile)}>
            {name ? (lapsed ? 'Allow again' : 'Write it now') : 'Choose a file…'}
          </Button>
          {name && <Button onClick={() => act(chooseFile)}>Choose another file…</Button>}
          {name && <Button onClick={() => act(turnOff)}>Turn off</Button>}
        </div>
      )}
    </section>
  );
}
