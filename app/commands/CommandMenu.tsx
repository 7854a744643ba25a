import { useRef, type ReactElement } from 'react';
import { Menu, MenuItem, MenuSection, Popover } from 'react-aria-components';
import { closeDialog } from '../shell/dialogs';
import styles from './commands.module.css';
import { commandsIn } from './menus';
import { allCommands, byGroup, isEnabled, runCommand } from './registry';
import { Shortcut } from './Shortcut';

interface CommandMenuProps {
  readonly menu: string;
  readonly button: HTMLElement;
}

export default function CommandMenu({ menu, button }: CommandMenuProps): ReactElement {
  const trigger = useRef(button);
  return (
    <Popover
      isOpen
      onOpenChange={closeDialog}
      triggerRef={trigger}
      placement="bottom start"
      offset={4}
      aria-label={menu}
      className={styles.popover}
      data-modal
    >
      <Menu aria-label={menu} autoFocus="first" shouldFocusWrap className={styles.menu}>
        {byGroup(commandsIn(menu, allCommands())).map(([group, commands]) => (
          <MenuSection key={group} aria-label={group} className={styles.section}>
            {commands.map((command) => (
              <MenuItem
                key={command.id}
                textValue={command.title}
                className={styles.item}
                isDisabled={!isEnabled(command)}
                onAction={() => {
                  closeDialog();
                  runCommand(command);
                }}
              >
                <span>{command.title}</span>
                <Shortcut keys={command.keys?.[0]} />
              </MenuItem>
            ))}
          </MenuSection>
        ))}
      </Menu>
    </Popover>
  );
}
