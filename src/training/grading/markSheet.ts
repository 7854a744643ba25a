import { controlField, fieldText } from '../../record/record';
import type { Worksheet } from '../../worksheet/worksheet';
import type { Exercise } from '../lesson';
import type { Notation } from '../notation';
import { topicOf } from '../topics';
import { readWork, type Entry, type Work } from '../work';
import { faultsOf, type Indicator } from './faults';
import { isFromCard, judge } from './judge';
import type { Grade, Mark, MarkKind } from './mark';
import { markBoxes } from './markBoxes';
import { faultMessage, fieldHelp, fieldName, untaggedMessage } from './messages';
import { pairEntries, type Pair } from './pair';
import { difference, openingWords, wholeLine, written } from './spans';

/** The share of a field or box that each fault loses. */
const COSTS: Record<MarkKind, number> = {
  right: 0,
  typo: 0.25,
  indicator: 0.5,
  delimiter: 0.5,
  tag: 1,
  missing: 1,
  extra: 1,
  box: 1,
};

/** Coded and local fields, which no card prints. */
const UNPRINTED = /^(00[3-9]|04\d|9\d\d)$/;

interface Marking {
  readonly exercise: Exercise;
  readonly model: Work;
  readonly work: Work;
  /** A field of the model, as the learner would key it. */
  readonly spell: (wanted: Entry, notation: Notation) => ReturnType<typeof written>;
}

function notationOf(entries: readonly Entry[]): Notation {
  const cells = entries.flatMap(({ lines }) => lines[0].cell ?? []);
  return cells.filter(({ spelling }) => !spelling).length * 2 > cells.length ? 'numeric' : 'mnemonic';
}

function isExcused({ exercise, model, work }: Marking, { wanted, keyed }: Pair): boolean {
  if (wanted && keyed) return false;
  if (wanted) {
    // A lone language makes no field, and MARC 21 has a box for it.
    const language = controlField(work.record, '008')?.value.slice(35, 38);
    return !model.record.fields.includes(wanted.source) && fieldText(wanted.field) === language;
  }
  if (!keyed || (isFromCard(exercise) && UNPRINTED.test(keyed.field.tag))) return true;
  return model.around.some(({ field }) => faultsOf(field, keyed.field).length === 0);
}

function markPair({ exercise, model, work, spell }: Marking, { wanted, keyed }: Pair): Mark[] {
  const tag = (wanted ?? keyed)?.field.tag ?? '';
  const notation = notationOf(keyed?.field.tag ? [keyed] : work.entries);
  const mark = (kind: MarkKind, message: string, indicators?: readonly Indicator[]): Mark => ({
    kind,
    topic: topicOf(exercise, tag),
    line: keyed?.lines.find(({ line }) => !model.around.some(({ lines }) => lines[0].line.data === line.data))?.line.id,
    message,
    rule: exercise.rule ?? fieldHelp(tag, exercise.rules, indicators),
    keyed: keyed ? wholeLine(written(keyed, notation), kind !== 'right') : [],
    wanted: wanted
      ? wholeLine(kind === 'right' && keyed ? written(keyed, notation) : spell(wanted, notation), kind !== 'right')
      : [],
  });
  if (!keyed) return wanted ? [mark('missing', `${fieldName(wanted)} is missing: ${openingWords(wanted)}`)] : [];
  if (!wanted && !tag) return [mark('tag', untaggedMessage(keyed))];
  if (!wanted) return [mark('extra', `This line is one too many: ${openingWords(keyed)}`)];
  const verdict = judge(exercise, model, wanted, keyed);
  if (verdict.faults.length === 0) return [mark('right', `${fieldName(wanted)} is right.`)];
  return verdict.faults.map((fault) => ({
    ...mark(fault, faultMessage(fault, wanted, keyed, verdict), fault === 'indicator' ? verdict.indicators : []),
    ...difference(fault, written(keyed, notation), spell(wanted, notation)),
  }));
}

/** Grades a sheet against one answer. `inMnemonics` gives that answer line for line, and is called only if needed. */
export function markSheet(
  exercise: Exercise,
  sheet: Worksheet,
  inMnemonics: () => Worksheet,
  answer: Worksheet,
): Grade {
  const [model, work] = [readWork(answer, exercise.context), readWork(sheet, exercise.context)];
  let spelled: readonly Entry[] | undefined;
  const spell: Marking['spell'] = (wanted, notation) => {
    if (notation === 'numeric') return written(wanted, notation);
    spelled ??= readWork(inMnemonics(), exercise.context).entries;
    return written(spelled[model.entries.indexOf(wanted)] ?? wanted, notation);
  };
  const marking = { exercise, model, work, spell };
  const pairs = exercise.kind === 'boxes' ? [] : pairEntries(model.entries, work.entries);
  const fields = pairs.filter((pair) => !isExcused(marking, pair)).map((pair) => markPair(marking, pair));
  const linesRight = fields.flat().every(({ kind }) => kind === 'right');
  const units = [...fields, ...markBoxes(exercise, model, work, linesRight).map((each) => [each])];
  const costs = units.map((marks) => marks.reduce((sum, { kind }) => sum + COSTS[kind], 0));
  const lost = costs.reduce((sum, cost) => sum + Math.min(1, cost), 0);
  return { score: 1 - lost / Math.max(1, units.length), right: lost === 0, marks: units.flat() };
}
