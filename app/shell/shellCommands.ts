import type { Command } from '../commands/command';
import { openDialog } from './dialogs';
import { setTheme } from './theme';

export const shellCommands: readonly Command[] = [
  { id: 'theme-light', title: 'Light theme', group: 'View', run: () => setTheme('light') },
  { id: 'theme-dark', title: 'Dark theme', group: 'View', run: () => setTheme('dark') },
  { id: 'theme-system', title: 'Same theme as the computer', group: 'View', run: () => setTheme('system') },
  {
    id: 'palette',
    title: 'Find a command…',
    group: 'Help',
    keys: ['Mod+K'],
    run: () => openDialog(() => import('../commands/Palette'), {}),
  },
  {
    id: 'shortcuts',
    title: 'Keyboard shortcuts',
    group: 'Help',
    keys: ['F1', 'Mod+/'],
    run: () => openDialog(() => import('../commands/ShortcutSheet'), {}),
  },
];
