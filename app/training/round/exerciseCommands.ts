import { grade } from '../../../src/training/grade';
import type { Exercise } from '../../../src/training/lesson';
import type { Command } from '../../commands/command';
import { entryOf, wholeTag } from '../../sheet/cursor';
import { sheetCommands } from '../../sheet/sheetCommands';
import type { SheetStore } from '../../sheet/sheetStore';
import { ONWARD_KEYS } from '../Onward';
import type { Answer } from '../storage/rows';
import type { RoundStore } from './roundStore';

const TELLTALE = ['fill-boxes', 'apply-fix', 'next-problem', 'previous-problem'];

/** True when the next step is to check the sheet, not to go on. */
export function awaitsCheck({ checked, shown }: Answer): boolean {
  // Typing sets `checked` to false, so a sheet changed with the answer in view is checked too.
  return checked === undefined ? !shown : !checked;
}

export function exerciseCommands(store: RoundStore, sheets: SheetStore, exercise: Exercise, hints: number): Command[] {
  const { isTest, exercises, amend, check, giveUp, turnTo, finish } = store.getState();
  const place = (): number => store.getState().round.place;
  const answer = (): Answer | undefined => store.getState().round.answers[place()];

  function next(): void {
    // A proof may be right as it stands, so going past one in a test is an answer.
    if (isTest && exercise.kind === 'proof') amend({ sheet: sheets.getState().sheet });
    if (isTest || place() + 1 < exercises.length) turnTo(place() + 1);
    else finish();
  }
  function onward(): void {
    const inHand = answer();
    if (!isTest && inHand && awaitsCheck(inHand)) check(sheets.getState().sheet);
    else next();
  }
  function hint(): void {
    amend({ hints: Math.min((answer()?.hints ?? 0) + 1, hints) });
    sheets.getState().focus();
  }
  function showAnswer(): void {
    giveUp();
    sheets.getState().focus();
  }
  function tryAgain(): void {
    const { sheet, goTo, focus } = sheets.getState();
    const fault = grade(exercise, sheet).marks.find(({ kind }) => kind !== 'right');
    const line = sheet.lines.find(({ id }) => id === fault?.line);
    amend({ checked: false, shown: false, graded: undefined });
    if (line) goTo(fault?.kind === 'tag' || fault?.kind === 'indicator' ? wholeTag(line) : entryOf(line));
    else if (fault?.box) goTo({ box: fault.box });
    else focus();
  }

  const always = [
    {
      id: 'onward',
      title: isTest ? 'Keep this answer and go on' : 'Check, then go on',
      keys: [ONWARD_KEYS],
      run: onward,
    },
    { id: 'next-exercise', title: 'Next exercise', keys: ['Alt+PageDown'], run: next },
    {
      id: 'previous-exercise',
      title: 'Previous exercise',
      keys: ['Alt+PageUp'],
      enabled: () => place() > 0,
      run: () => turnTo(place() - 1),
    },
  ];
  const helps = [
    { id: 'hint', title: 'Give a hint', keys: ['Alt+H'], run: hint },
    { id: 'try-again', title: 'Try again', keys: ['Alt+T'], enabled: () => Boolean(answer()?.attempt), run: tryAgain },
    { id: 'show-answer', title: 'Show the answer', keys: ['Alt+A'], run: showAnswer },
  ];
  return [
    ...[...always, ...(isTest ? [] : helps)].map((command) => ({ ...command, group: 'Sheet' })),
    ...sheetCommands(sheets).filter(({ id }) => !TELLTALE.includes(id)),
  ];
}
