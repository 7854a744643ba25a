import type { Command } from '../commands/command';

export const trainingCommand: Command = {
  id: 'training',
  title: 'Training: lessons and practice',
  group: 'Help',
  run: () => location.assign('#/training'),
};
