import { useEffect, useRef, type ReactElement } from 'react';
import { Button } from '../../components/Button';
import { registerCommands } from '../commands/registry';
import { Shortcut } from '../commands/Shortcut';
import { attempt } from '../shell/notices';

export const ONWARD_KEYS = 'Mod+Enter';

/** A page's main button. The same keys press it on every page of training. */
export function Onward({
  label,
  run,
}: {
  readonly label: string;
  readonly run: () => void | Promise<void>;
}): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const press = (): void => button.current?.click();
    return registerCommands([{ id: 'onward', title: label, group: 'Sheet', keys: [ONWARD_KEYS], run: press }]);
  }, [label]);
  return (
    <Button ref={button} variant="primary" onClick={() => attempt(label, run)}>
      {label} <Shortcut keys={ONWARD_KEYS} />
    </Button>
  );
}
