import { useEffect, useState } from 'react';
import type { Exercise } from '../../../src/training/lesson';
import { modelSheet, startingSheet, type Notation } from '../../../src/training/task';
import { onLine } from '../../sheet/cursor';
import { FIRST_BOX } from '../../sheet/moves';
import { createSheetStore, type SheetStore } from '../../sheet/sheetStore';
import type { RoundStore } from './roundStore';

interface PracticeSheet {
  readonly sheetStore: SheetStore;
  /** False where the boxes play no part. */
  readonly hasBoxes: boolean;
}

function openSheet(store: RoundStore, exercise: Exercise, notation: Notation): PracticeSheet {
  const { answers, place } = store.getState().round;
  const start = startingSheet(exercise, notation);
  const sheetStore = createSheetStore();
  sheetStore.setState({ assist: false });
  const { open, focus, goTo } = sheetStore.getState();
  open(answers[place]?.sheet ?? start, {});
  if (exercise.kind === 'boxes' && exercise.rules === 'marc2') goTo(FIRST_BOX);
  else focus();
  const filled = Object.keys({ ...start.boxes, ...modelSheet(exercise, notation).boxes });
  const whole = exercise.kind === 'card' || exercise.kind === 'proof';
  return { sheetStore, hasBoxes: exercise.kind === 'boxes' || (whole && filled.length > 0) };
}

/** A worksheet of the exercise's own, kept in the round as it is typed. */
export function usePracticeSheet(store: RoundStore, exercise: Exercise, notation: Notation): PracticeSheet {
  const [practice] = useState(() => openSheet(store, exercise, notation));
  useEffect(() => {
    const { sheetStore, hasBoxes } = practice;
    return sheetStore.subscribe(({ sheet, cursor }, before) => {
      if (sheet !== before.sheet) store.getState().amend({ sheet, checked: false });
      // With no boxes to go to, the cursor stays on its line.
      if (!hasBoxes && cursor && !onLine(cursor))
        sheetStore.setState({ cursor: before.cursor, destination: undefined });
    });
  }, [practice, store]);
  return practice;
}
