import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Dialog } from '../../components/Dialog';
import form from '../../components/Form.module.css';
import { fold, wordsOf } from '../../src/record/words';
import { closeDialog } from '../shell/dialogs';
import type { Command } from './command';
import styles from './commands.module.css';
import { allCommands, isEnabled, runCommand } from './registry';
import { Shortcut } from './Shortcut';

/** The commands that have every word typed, with those whose title starts that way first. */
function matching(query: string): Command[] {
  const words = wordsOf(query);
  const leads = (command: Command): number => Number(fold(command.title).startsWith(words.join(' ')));
  return allCommands()
    .filter(
      ({ id, title, group }) => id !== 'palette' && words.every((word) => fold(`${title} ${group}`).includes(word)),
    )
    .sort((a, b) => leads(b) - leads(a));
}

function choose(command?: Command): void {
  if (!command || !isEnabled(command)) return;
  closeDialog();
  runCommand(command);
}

function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

export default function Palette(): ReactElement {
  const id = useId();
  const [{ query, active }, setState] = useState({ query: '', active: 0 });
  const found = matching(query);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (event.key === 'Enter') choose(found[active]);
    else if (step !== undefined) setState({ query, active: (active + step) % found.length || 0 });
    else return;
    event.preventDefault();
  }

  return (
    <Dialog title="Commands" onClose={closeDialog}>
      <input
        autoFocus
        className={form.input}
        role="combobox"
        aria-label="Find a command"
        aria-expanded={found.length > 0}
        aria-controls={id}
        aria-activedescendant={found.length ? `${id}${active}` : undefined}
        autoComplete="off"
        placeholder="Type what you want to do"
        value={query}
        onChange={(event) => setState({ query: event.target.value, active: 0 })}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label="Commands" className={styles.found} hidden={found.length === 0}>
        {found.map((command, index) => (
          <div
            key={command.id}
            id={`${id}${index}`}
            ref={index === active ? reveal : undefined}
            role="option"
            aria-selected={index === active}
            aria-disabled={!isEnabled(command)}
            className={styles.item}
            onClick={() => choose(command)}
          >
            <span>
              {command.title} <small>{command.group}</small>
            </span>
            <Shortcut keys={command.keys?.[0]} />
          </div>
        ))}
      </div>
      {found.length === 0 && <p role="status">No command has those words.</p>}
    </Dialog>
  );
}
