import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newLine } from '../../src/worksheet/worksheet';
import { caret } from './cursor';
import { deleteLine, insertLine, moveLine } from './lineEdits';
import { nextProblem } from './problemPlaces';
import { createSheetStore } from './sheetStore';

function opened(...lines) {
  const store = createSheetStore();
  store.getState().open({ rules: 'marc2', lines: lines.map(([tag, data]) => newLine(tag, data)), boxes: {} }, {});
  return store.getState;
}

it('undoes a run of typing as one step, and nothing from before the sheet was opened', () => {
  const state = opened(['TIL', ''], ['GEN', '']);
  const [title, note] = state().sheet.lines;
  for (const text of ['A', 'Ab', 'Abc']) state().setCell(title.id, 'data', text, text.length);
  state().setCell(note.id, 'data', 'N', 1);
  const seen = [1, 2, 3].map(() => (state().undo(), state().sheet.lines.map(({ data }) => data)));
  expect(seen).toEqual([
    ['Abc', ''],
    ['', ''],
    ['', ''],
  ]);
});

it('walks back and forth through any changes of lines', () => {
  const changes = [
    insertLine,
    deleteLine,
    (state, at) => moveLine(state, at, 1),
    (state, at) => moveLine(state, at, -1),
  ];
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom(...changes), fc.nat())), (steps) => {
    const state = opened(['MPS', 'Doe, Jane.'], ['TIL', 'Poems.'], ['GEN', 'Signed.']);
    const sheets = new Set([state().sheet]);
    for (const [change, at] of steps) {
      change(state(), at % state().sheet.lines.length);
      sheets.add(state().sheet);
    }
    for (const [way, expected] of [
      ['undo', [...sheets].reverse()],
      ['redo', sheets],
    ]) {
      for (const sheet of expected) {
        expect(state().sheet).toBe(sheet);
        expect([...state().compiled.lines.keys()].sort()).toEqual(sheet.lines.map(({ id }) => id).sort());
        state()[way]();
      }
    }
  });
  fc.assert(property, { seed: 1968, numRuns: 50 });
});

it('goes round the problems in either direction', () => {
  const state = opened(['QQQ', 'One.'], ['TIL', 'Poems.'], ['ZZZ', 'Two.']);
  const [first, middle, last] = state().sheet.lines.map(({ id }) => id);
  const unknownTags = state().compiled.problems.filter(({ place }) => place?.line !== middle && place?.cell === 'tag');
  state().goTo(caret(middle, 'data', 0));
  const visited = [1, 1, -1].map((step) => {
    state().goTo(nextProblem(state().sheet, unknownTags, state().cursor, step));
    return state().cursor.line;
  });
  expect(visited).toEqual([last, first, last]);
});
