import type { ReactElement } from 'react';
import { Dialog } from '../../components/Dialog';
import { closeDialog } from '../shell/dialogs';
import styles from './commands.module.css';
import { allCommands, byGroup } from './registry';
import { Shortcut } from './Shortcut';

export default function ShortcutSheet(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" onClose={closeDialog} wide>
      <div className={styles.shortcuts}>
        {byGroup(allCommands().filter((command) => command.keys?.length)).map(([group, commands]) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {commands.map(({ id, title, keys }) => (
                <div key={id}>
                  <dt>{title.replace('…', '')}</dt>
                  <dd>
                    {keys?.map((key) => (
                      <Shortcut key={key} keys={key} />
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
