import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where a command is installed, if it is on PATH. */
export function findOnPath(command: string): string | undefined {
  const name = process.platform === 'win32' ? `${command}.exe` : command;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}
