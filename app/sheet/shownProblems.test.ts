import { expect, it } from 'vitest';
import { compile } from '../../src/worksheet/compile';
import { newWorksheet, type Worksheet } from '../../src/worksheet/worksheet';
import { withConstantLines } from '../templates/prefilled';
import { shownProblems } from './shownProblems';

function faultsShown(sheet: Worksheet): string[] {
  return shownProblems({ sheet, compiled: compile(sheet), cursor: undefined })
    .filter(({ severity }) => severity !== 'note')
    .map(({ rule }) => rule);
}

it.each(['marc2', 'marc21'] as const)('finds nothing lacking on a blank %s sheet', (rules) => {
  expect(faultsShown(newWorksheet(rules))).toEqual([]);
  expect(faultsShown({ rules, lines: [], boxes: {} })).toEqual([]);
  expect(faultsShown({ ...newWorksheet(rules), boxes: { 4: 'X' } })).toContain('no-title');
});

it('shows a fault in a constant line before any keying, and no more', () => {
  const { sheet } = withConstantLines(newWorksheet(), [{ tag: 'QQQ', data: 'Stacks' }]);
  expect(faultsShown(sheet)).toEqual(['unknown-mnemonic']);
});
