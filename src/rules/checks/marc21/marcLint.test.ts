import { expect, it } from 'vitest';
import { compareWithLint } from '../../../testing/marcLint';
import { needPerlModule, needShared } from '../../../testing/shared';

it.for(['records', 'files'])(
  'catches all that MARC::Lint rightly does in data/%s',
  { timeout: 180_000 },
  async (folder, test) => {
    const warnings = await compareWithLint(needPerlModule(test, 'MARC::Lint'), needShared(test, `data/${folder}`));
    expect(warnings.filter(({ verdict }) => verdict === 'missed')).toEqual([]);
    expect(warnings.filter(({ verdict }) => verdict === 'caught').length).toBeGreaterThan(100);
  },
);
