import type { Command } from '../commands/command';

export const anatomyCommand: Command = {
  id: 'anatomy',
  title: 'Record anatomy',
  group: 'Tools',
  run: () => location.assign('#/anatomy'),
};
