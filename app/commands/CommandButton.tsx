import type { ComponentProps, ReactElement } from 'react';
import { Button } from '../../components/Button';
import { shortcutLabel } from './keys';
import { runCommand, useCommandTable } from './registry';

type CommandButtonProps = ComponentProps<typeof Button> & { readonly command: string };

/** A button for the command with this id. Its tooltip teaches the shortcut. */
export function CommandButton({ command: id, ...props }: CommandButtonProps): ReactElement {
  const command = useCommandTable(({ commands }) => commands.find((candidate) => candidate.id === id));
  const keys = command?.keys?.[0];
  const title = command && (keys ? `${command.title} (${shortcutLabel(keys)})` : command.title);
  return <Button title={title} onClick={() => command && runCommand(command)} {...props} />;
}
