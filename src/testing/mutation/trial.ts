import { seeded } from '../../training/sets/random';
import { mutate } from './mutate';
import type { Target } from './targets';

/** The damaged file with this number, which is the same on every run and machine. */
export function trialFile({ name, files }: Target, number: number): Uint8Array {
  return mutate(files[number % files.length] ?? new Uint8Array(), seeded(`${name} ${number}`));
}
