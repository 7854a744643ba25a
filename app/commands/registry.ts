import { useEffect } from 'react';
import { create } from 'zustand';
import { attempt } from '../shell/notices';
import type { Command } from './command';

// Mod+P, Mod+F and Mod+H are kept for print, find and replace: give them to nothing else.

/** The one command table. */
export const useCommandTable = create<{ readonly commands: readonly Command[] }>(() => ({ commands: [] }));

export function allCommands(): readonly Command[] {
  return useCommandTable.getState().commands;
}

/** Adds commands to the keys, the menus, the palette and the shortcut sheet. Returns what takes them out again. */
export function registerCommands(added: readonly Command[]): () => void {
  useCommandTable.setState({ commands: [...allCommands(), ...added] });
  return () => useCommandTable.setState({ commands: allCommands().filter((command) => !added.includes(command)) });
}

/** Registers commands for as long as a screen is shown. Pass the same array on every render. */
export function useCommands(commands: readonly Command[]): void {
  useEffect(() => registerCommands(commands), [commands]);
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function runCommand(command: Command): void {
  if (isEnabled(command)) attempt(command.title.replace('…', ''), command.run);
}

export function byGroup(commands: readonly Command[]): [string, Command[]][] {
  const groups = [...new Set(commands.map((command) => command.group))];
  return groups.map((group) => [group, commands.filter((command) => command.group === group)]);
}
