import type { DataField, MarcRecord } from '../../record/record';
import type { Exercise } from '../lesson';
import { cardTells, printsAlike } from '../onCard';
import type { Entry, Work } from '../work';
import { faultsOf, INDICATORS, wrongIndicators, type FieldFault, type Indicator } from './faults';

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

/** The keyed field, with the model's way taken wherever the card looks the same either way. */
function withBenefitOfDoubt(record: MarcRecord, wanted: DataField, keyed: DataField): DataField {
  if (wanted.tag !== keyed.tag || !record.fields.includes(wanted)) return keyed;
  const [ind1 = ' ', ind2 = ' '] = INDICATORS.map((which) =>
    keyed[which] === wanted[which] || cardTells(record, wanted, which, keyed[which]) ? keyed[which] : wanted[which],
  );
  const faults = faultsOf(wanted, keyed);
  const onlyMarks = faults.includes('typo') && !faults.includes('delimiter');
  const unseen = onlyMarks && printsAlike(record, wanted, { ...wanted, subfields: keyed.subfields });
  return { ...keyed, ind1, ind2, subfields: unseen ? wanted.subfields : keyed.subfields };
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
  const field = isFromCard(exercise) ? withBenefitOfDoubt(model.record, wanted.field, keyed.field) : keyed.field;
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
