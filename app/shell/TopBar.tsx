import type { ReactElement } from 'react';
import { Button } from '../../components/Button';
import { BackupAlert } from '../backup/BackupAlert';
import { CommandButton } from '../commands/CommandButton';
import { commandsIn, MENUS } from '../commands/menus';
import { useCommandTable } from '../commands/registry';
import { Shortcut } from '../commands/Shortcut';
import { openDialog, useDialog } from './dialogs';
import { attempt } from './notices';
import { ROUTES, useRoute } from './routes';
import { SaveState } from './SaveState';
import styles from './shell.module.css';

function MenuButton({ menu }: { readonly menu: string }): ReactElement {
  const expanded = useDialog(({ dialog }) => dialog?.props.menu === menu);
  const open = (button: HTMLElement): void =>
    attempt(menu, () => openDialog(() => import('../commands/CommandMenu'), { menu, button }));
  return (
    <Button
      variant="quiet"
      aria-haspopup="menu"
      aria-expanded={expanded}
      // The cursor stays in its cell, where the command will act.
      onMouseDown={(event) => event.preventDefault()}
      onClick={(event) => open(event.currentTarget)}
      onKeyDown={(event) => event.key === 'ArrowDown' && open(event.currentTarget)}
    >
      {menu}
    </Button>
  );
}

export function TopBar(): ReactElement {
  const { commands } = useCommandTable();
  const current = useRoute();
  return (
    <header className={styles.bar}>
      <title>{current.path ? `${current.title} · MARC Worksheet` : 'MARC Worksheet'}</title>
      <h1>MARC Worksheet</h1>
      <nav aria-label="Menus" className={styles.menus}>
        {MENUS.filter((menu) => commandsIn(menu, commands).length).map((menu) => (
          <MenuButton key={menu} menu={menu} />
        ))}
        {ROUTES.filter((route) => route !== current && !route.unlisted).map(({ path, title }) => (
          <a key={path} href={`#/${path}`}>
            {title}
          </a>
        ))}
      </nav>
      <BackupAlert />
      <SaveState />
      <CommandButton command="palette" variant="quiet" className={styles.roomy}>
        Commands <Shortcut keys="Mod+K" />
      </CommandButton>
      {current.path !== 'training' && (
        <>
          <CommandButton command="import" className={styles.roomy}>
            Import
          </CommandButton>
          <CommandButton command="export" variant="primary">
            Export
          </CommandButton>
        </>
      )}
    </header>
  );
}
