import type { ReactElement } from 'react';
import { shortcutLabel } from './keys';

export function Shortcut({ keys }: { readonly keys?: string }): ReactElement | undefined {
  return keys ? <kbd>{shortcutLabel(keys)}</kbd> : undefined;
}
