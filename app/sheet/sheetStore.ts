import { temporal } from 'zundo';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Cell, Fix } from '../../src/record/problem';
import { compile } from '../../src/worksheet/compile';
import type { Compiled, CompileOptions } from '../../src/worksheet/compiled';
import { applyEdits } from '../../src/worksheet/edits';
import { newLine, newWorksheet, type Worksheet } from '../../src/worksheet/worksheet';
import { cursorAt, placeOn, type Cursor, type LineCursor, type Place } from './cursor';
import { edited } from './edited';
import { placeAfterFix } from './problemPlaces';

/** What undo brings back. */
interface Step {
  readonly sheet: Worksheet;
  readonly compiled: Compiled;
  /** Where the user is, or last was, on the sheet. */
  readonly cursor: Cursor | undefined;
}

export interface SheetState extends Step {
  /** A move of the focus that the editor has yet to make. */
  readonly destination: Place | undefined;
  readonly pickingCharacter: boolean;
  /** Follows the editor's `assist`, so that the commands keep back what the editor does. */
  readonly assist: boolean;
  /** Shows another sheet and forgets the undo history. The focus stays; `focus` brings it to the sheet. */
  readonly open: (sheet: Worksheet, options: CompileOptions) => void;
  /** Moves the focus to a place and selects its characters. */
  readonly goTo: (place: Place, how?: Pick<LineCursor, 'typing'>) => void;
  /** Brings the focus back to the cursor, or to the first line of a sheet just opened. */
  readonly focus: () => void;
  /** One step for undo. With a place, the focus goes there. */
  readonly replace: (sheet: Worksheet, place?: Place) => void;
  readonly applyFix: (fix: Fix) => void;
  /** Typing: an unbroken run of it in one cell or box is one step for undo. */
  readonly setCell: (line: string, cell: Cell, text: string, at: number) => void;
  readonly setBox: (id: string, value: string) => void;
  readonly undo: () => void;
  readonly redo: () => void;
}

export type SheetStore = StoreApi<SheetState>;

const TYPING_PAUSE_MS = 1200;
const UNDO_STEPS = 300;

/** A sheet always has a line to type on. */
function withALine(sheet: Worksheet): Worksheet {
  return sheet.lines.length > 0 ? sheet : { ...sheet, lines: [newLine()] };
}

export function createSheetStore(): SheetStore {
  let options: CompileOptions = {};
  let typing: { readonly where: string; readonly time: number } | undefined;
  const compiledWith = (sheet: Worksheet): Omit<Step, 'cursor'> => ({ sheet, compiled: compile(sheet, options) });

  function type(where: string, sheet: Worksheet, cursor: Cursor): void {
    const { pause, resume } = store.temporal.getState();
    if (typing?.where === where && Date.now() - typing.time < TYPING_PAUSE_MS) pause();
    typing = { where, time: Date.now() };
    store.setState({ ...compiledWith(edited(store.getState().sheet, sheet)), cursor });
    resume();
  }

  function travel(way: 'undo' | 'redo'): void {
    const { sheet } = store.getState();
    typing = undefined;
    store.temporal.getState()[way]();
    if (store.getState().sheet !== sheet) store.getState().focus();
  }

  const store = createStore<SheetState>()(
    temporal(
      (set, get): SheetState => ({
        ...compiledWith(newWorksheet()),
        cursor: undefined,
        destination: undefined,
        pickingCharacter: false,
        assist: true,
        open(sheet, sheetOptions) {
          options = sheetOptions;
          typing = undefined;
          set({ ...compiledWith(withALine(sheet)), cursor: undefined, destination: undefined });
          store.temporal.getState().clear();
        },
        goTo(place, how) {
          if (!how?.typing) typing = undefined;
          set({ destination: { ...place }, cursor: { ...cursorAt(place), ...how } });
        },
        focus() {
          const place = placeOn(get().sheet, get().cursor);
          if (place) get().goTo(place);
        },
        replace(sheet, place) {
          typing = undefined;
          set(compiledWith(edited(get().sheet, withALine(sheet))));
          if (place) get().goTo(place);
        },
        applyFix(fix) {
          const before = get().sheet;
          const after = applyEdits(before, fix.edits);
          get().replace(after, placeAfterFix(fix, before, after));
        },
        setCell(id, cell, text, at) {
          const { sheet } = get();
          const lines = sheet.lines.map((line) => (line.id === id ? { ...line, [cell]: text } : line));
          type(`${id} ${cell}`, { ...sheet, lines }, { line: id, cell, at, typing: true });
        },
        setBox(box, value) {
          const { sheet } = get();
          const { [box]: old = '', ...others } = sheet.boxes;
          if (old !== value) type(box, { ...sheet, boxes: value ? { ...others, [box]: value } : others }, { box });
        },
        undo: () => travel('undo'),
        redo: () => travel('redo'),
      }),
      {
        limit: UNDO_STEPS,
        partialize: ({ sheet, compiled, cursor }): Step => ({ sheet, compiled, cursor }),
        equality: (past, present) => past.sheet === present.sheet,
      },
    ),
  );
  return store;
}
