import { expect, it } from 'vitest';
import { TARGETS } from './targets';
import { trialFile } from './trial';

const TRIALS = 50;

it.each(TARGETS)('$name is read or refused, however it is damaged', async (target) => {
  for (const file of target.files) expect(await target.read(file)).toBeGreaterThan(0);
  let read = 0;
  for (let number = 0; number < TRIALS; number++) {
    const count = await target.read(trialFile(target, number)).catch((cause: unknown) => {
      throw new Error(`Trial ${number} failed. \`npm run mutate\` keeps its file.`, { cause });
    });
    if (count > 0) read++;
  }
  // If all were refused at the door, the trials would show nothing.
  expect(read).toBeGreaterThan(0);
});
