import { fieldText } from '../../record/record';
import { wordsOf } from '../../record/words';
import type { Exercise } from '../lesson';
import type { Entry, Work } from '../work';
import { withBenefitOfDoubt } from './doubt';
import { faultsOf, wrongIndicators, type FieldFault, type Indicator } from './faults';

export interface Verdict {
  readonly faults: readonly FieldFault[];
  readonly indicators: readonly Indicator[];
  /** Indicators that are right, but that the worksheet chose. */
  readonly inferred?: readonly Indicator[];
}

/** True when the learner has nothing but the card to go by. */
export function isFromCard({ kind, generated }: Exercise): boolean {
  return kind === 'card' || (kind === 'key' && generated !== undefined);
}

/** Tagging main or added entries alone is a choice of the name's form or the entry's type, so not making it earns a remark. */
function leftToInference(model: Work, wanted: Entry, keyed: Entry): Indicator[] {
  if (!model.entries.every(({ field }) => /^1(00|1[01])|^7/.test(field.tag))) return [];
  const which = wanted.field.tag.startsWith('1') ? 'ind1' : 'ind2';
  const asked = wanted.lines[0].cell?.[which] !== undefined && wanted.field[which] !== ' ';
  return asked && keyed.lines[0].cell?.[which] === undefined ? [which] : [];
}

function typedData({ lines }: Entry): string {
  return lines.map(({ line }) => line.data.trim()).join('\n');
}

function words({ field }: Entry): string {
  return wordsOf(fieldText(field)).join('');
}

/** What counts against a keyed field in this kind of exercise. */
export function judge(exercise: Exercise, model: Work, wanted: Entry, keyed: Entry): Verdict {
  const field = isFromCard(exercise)
    ? withBenefitOfDoubt(model.record, wanted.field, keyed.field, exercise.generated !== undefined)
    : keyed.field;
  const faults = faultsOf(wanted.field, field);
  const indicators = wrongIndicators(wanted.field, field);
  // Where the data is the model's own and is read differently, the tag cell is the cause.
  if (faults.includes('tag') && (exercise.kind === 'tag' || typedData(wanted) === typedData(keyed)))
    return { faults: faults.filter((fault) => fault === 'tag' || fault === 'indicator'), indicators };
  if (exercise.kind !== 'tag') return { faults, indicators };
  const subdivided = keyed.lines.some(({ cell }) => cell?.spelling) && /^(6|26)/.test(field.tag);
  if (subdivided && faults.some((fault) => fault !== 'indicator')) return { faults: ['tag'], indicators };
  // A numeric tag reads the given delimiters of a mnemonic line as text, which is not the learner's doing.
  const asGiven = !keyed.lines[0].cell?.spelling && words(wanted) === words(keyed);
  return {
    faults: asGiven ? faults.filter((fault) => fault === 'indicator') : faults,
    indicators,
    inferred: leftToInference(model, wanted, keyed),
  };
}
