import type { Fix } from '../../src/record/problem';
import { newLine, type Line } from '../../src/worksheet/worksheet';
import type { Command } from '../commands/command';
import { holdKeysDuring } from '../commands/holdKeys';
import { notify } from '../shell/notices';
import { entryOf, onLine, type Place } from './cursor';
import { deleteLine, insertLine, lineIndex, moveLine, typeInData } from './lineEdits';
import { FIRST_BOX, nextElement } from './moves';
import { nextProblem, problemsAt } from './problemPlaces';
import type { SheetState, SheetStore } from './sheetStore';

export const FIX_KEYS = 'Mod+.';
export const FILL_KEYS = 'Alt+B';

/** The fix for the problem at the cursor; where that has none, the first for the sheet as a whole. */
function fixAtCursor({ assist, compiled: { problems }, cursor }: SheetState): Fix | undefined {
  const here = problemsAt(problems, cursor);
  const candidates = here.some(({ severity }) => severity !== 'note')
    ? here
    : [...here, ...problems.filter(({ place }) => !place)];
  return assist ? candidates.find(({ fix }) => fix)?.fix : undefined;
}

/** Keys pressed in some other text field, such as a search box, must not change the sheet. */
function typingElsewhere(): boolean {
  const focused = document.activeElement;
  return Boolean(focused?.matches('input, textarea') && !focused.closest('[data-sheet], [data-modal]'));
}

type Action = Pick<Command, 'enabled' | 'run'>;

export function sheetCommands(store: SheetStore): Command[] {
  const state = store.getState;
  const edit = (run: Action['run'], possible = (): boolean => true): Action => ({
    enabled: () => !typingElsewhere() && possible(),
    run,
  });
  const withLine = (run: (index: number, line: Line) => void): Action =>
    edit(
      () => {
        const index = lineIndex(state());
        const line = state().sheet.lines[index];
        if (line) run(index, line);
      },
      () => lineIndex(state()) >= 0,
    );
  const using = <T>(find: () => T | undefined, act: (found: T) => void): Action => ({
    enabled: () => find() !== undefined,
    run() {
      const found = find();
      if (found !== undefined) act(found);
    },
  });
  const goingTo = (find: () => Place | undefined): Action => using(find, state().goTo);
  const problem = (step: 1 | -1): Place | undefined => {
    const { assist, sheet, compiled, cursor } = state();
    return assist ? nextProblem(sheet, compiled.problems, cursor, step) : undefined;
  };
  const boxesOrLines = (): Place | undefined => {
    const { cursor, sheet } = state();
    const last = sheet.lines.findLast(({ data }) => data.trim()) ?? sheet.lines[0];
    return !cursor || onLine(cursor) ? FIRST_BOX : last && entryOf(last);
  };
  const addLine = (): void => insertLine(state(), lineIndex(state()) + 1 || state().sheet.lines.length);
  const fill = (): Promise<void> =>
    holdKeysDuring(async () => notify((await import('./fillBoxes')).fillBoxes(state())));

  const groups: Record<string, [id: string, title: string, keys: string[], action: Action][]> = {
    Lines: [
      ['new-line', 'New line below', ['Shift+Enter'], edit(addLine)],
      ['new-line-above', 'New line above', ['Alt+Shift+Enter'], withLine((index) => insertLine(state(), index))],
      [
        'repeat-tag',
        'New line with the same tag',
        ['Alt+Enter'],
        withLine((index, { tag }) => insertLine(state(), index + 1, newLine(tag))),
      ],
      [
        'copy-line',
        'Copy line',
        ['Alt+Shift+ArrowDown'],
        withLine((index, { tag, data }) => insertLine(state(), index + 1, newLine(tag, data))),
      ],
      ['move-line-up', 'Move line up', ['Alt+ArrowUp'], withLine((index) => moveLine(state(), index, -1))],
      ['move-line-down', 'Move line down', ['Alt+ArrowDown'], withLine((index) => moveLine(state(), index, 1))],
      ['delete-line', 'Delete line', ['Alt+Delete', 'Mod+Shift+K'], withLine((index) => deleteLine(state(), index))],
    ],
    Typing: [
      ['delimiter', 'Type the delimiter ‡', ['Mod+D'], withLine(() => typeInData(state(), '‡'))],
      [
        'characters',
        'Special characters and diacritics',
        ['F2', 'Mod+;'],
        withLine(() => store.setState({ pickingCharacter: true })),
      ],
      ['fill-boxes', 'Fill the boxes from the wording', [FILL_KEYS], edit(fill, () => state().assist)],
      ['undo', 'Undo', ['Mod+Z'], edit(state().undo)],
      ['redo', 'Redo', ['Mod+Shift+Z', 'Mod+Y'], edit(state().redo)],
      ['apply-fix', 'Apply the fix', [FIX_KEYS], using(() => fixAtCursor(state()), state().applyFix)],
    ],
    'Moving about': [
      ['next-delimiter', 'Next delimiter', ['Mod+]', 'Alt+N'], goingTo(() => nextElement(state(), 1))],
      ['previous-delimiter', 'Previous delimiter', ['Mod+[', 'Alt+P'], goingTo(() => nextElement(state(), -1))],
      ['next-problem', 'Next problem', ['F8'], goingTo(() => problem(1))],
      ['previous-problem', 'Previous problem', ['Shift+F8'], goingTo(() => problem(-1))],
      ['boxes', 'Go to the boxes, or back to the lines', ['Mod+B'], goingTo(boxesOrLines)],
    ],
  };
  return Object.entries(groups).flatMap(([group, rows]) =>
    rows.map(([id, title, keys, action]) => ({ id, title, group, keys, ...action })),
  );
}
