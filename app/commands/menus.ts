import type { Command } from './command';

export const MENUS = ['File', 'Batch', 'Sheet', 'Edit', 'View', 'Tools', 'Help'];

/** A command stands in the menu named after its group. Any other group is a section of Edit. */
export function commandsIn(menu: string, commands: readonly Command[]): Command[] {
  return commands.filter(({ group }) => (MENUS.includes(group) ? group : 'Edit') === menu);
}
