import type { Exercise } from '../lesson';
import type { Entry, Work } from '../work';
import { withBenefitOfDoubt } from './doubt';
import { faultsOf, wrongIndicators, type FieldFault, type Indicator } from './faults';

export interface Verdict {
  readonly faults: readonly FieldFault[];
  readonly indicators: readonly Indicator[];
  /** True when the indicator is right, but the worksheet chose it. */
  readonly guessed?: boolean;
}

/** True when the learner has nothing but the card to go by. */
export function isFromCard({ kind, generated }: Exercise): boolean {
  return kind === 'card' || (kind === 'key' && generated !== undefined);
}

/** Tagging main or added entries alone is a choice of the name's form or the entry's type, so it must be typed. */
function leftToInference(model: Work, wanted: Entry, keyed: Entry): Indicator[] {
  if (!model.entries.every(({ field }) => /^1(00|1[01])|^7/.test(field.tag))) return [];
  const which = wanted.field.tag.startsWith('1') ? 'ind1' : 'ind2';
  const asked = wanted.lines[0].cell?.[which] !== undefined && wanted.field[which] !== ' ';
  return asked && keyed.lines[0].cell?.[which] === undefined ? [which] : [];
}

/** What counts against a keyed field in this kind of exercise. */
export function judge(exercise: Exercise, model: Work, wanted: Entry, keyed: Entry): Verdict {
  const field = isFromCard(exercise)
    ? withBenefitOfDoubt(model.record, wanted.field, keyed.field, exercise.generated !== undefined)
    : keyed.field;
  const faults = faultsOf(wanted.field, field);
  const indicators = wrongIndicators(wanted.field, field);
  if (exercise.kind !== 'tag') return { faults, indicators };
  // The data was given, so where it is read differently the tag cell is the cause.
  if (faults.includes('tag')) return { faults: faults.filter((fault) => fault !== 'typo'), indicators };
  const subdivided = keyed.lines.some(({ cell }) => cell?.spelling) && /^(6|26)/.test(field.tag);
  if (subdivided && faults.some((fault) => fault !== 'indicator')) return { faults: ['tag'], indicators };
  const guessed = faults.length ? [] : leftToInference(model, wanted, keyed);
  return guessed.length ? { faults: ['indicator'], indicators: guessed, guessed: true } : { faults, indicators };
}
