import { controlField, fieldText } from '../../record/record';
import type { Worksheet } from '../../worksheet/worksheet';
import type { Exercise } from '../lesson';
import type { Notation } from '../notation';
import { topicOf } from '../topics';
import type { Entry, Work } from '../work';
import { faultsOf, type Indicator } from './faults';
import { isFromCard, judge } from './judge';
import type { Mark, MarkKind } from './mark';
import { faultMessage, fieldHelp, fieldName, inferredRemark, untaggedMessage } from './messages';
import type { Pair } from './pair';
import { difference, openingWords, wholeLine, written } from './spans';

/** Coded and local fields, which no card prints. */
const UNPRINTED = /^(00[3-9]|04\d|9\d\d)$/;

export interface Marking {
  readonly exercise: Exercise;
  readonly sheet: Worksheet;
  readonly model: Work;
  readonly work: Work;
  /** A field of the model, as the learner would key it. */
  readonly spell: (wanted: Entry, notation: Notation) => ReturnType<typeof written>;
}

function notationOf(entries: readonly Entry[]): Notation {
  const cells = entries.flatMap(({ lines }) => lines[0].cell ?? []);
  return cells.filter(({ spelling }) => !spelling).length * 2 > cells.length ? 'numeric' : 'mnemonic';
}

/** True for a field that is missing or extra and does not count. */
export function isExcused({ exercise, model, work }: Marking, { wanted, keyed }: Pair): boolean {
  if (wanted && keyed) return false;
  if (wanted) {
    // A lone language makes no field, and MARC 21 has a box for it.
    const language = controlField(work.record, '008')?.value.slice(35, 38);
    return !model.record.fields.includes(wanted.source) && fieldText(wanted.field) === language;
  }
  if (!keyed || (isFromCard(exercise) && UNPRINTED.test(keyed.field.tag))) return true;
  return model.around.some(({ field }) => faultsOf(field, keyed.field).length === 0);
}

/** A mark for each fault of a field, or one to say that it is right. */
export function markPair({ exercise, sheet, model, work, spell }: Marking, { wanted, keyed }: Pair): Mark[] {
  const tag = (wanted ?? keyed)?.field.tag ?? '';
  const notation = notationOf(keyed?.field.tag ? [keyed] : work.entries);
  const mark = (kind: MarkKind, message: string, indicators?: readonly Indicator[]): Mark => ({
    kind,
    topic: topicOf(exercise, tag),
    line: keyed?.lines.find(({ line }) => sheet.lines.includes(line))?.line.id,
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
  if (verdict.faults.length === 0) {
    const [which] = verdict.inferred ?? [];
    const remark = which && inferredRemark(wanted, which, spell(wanted, notation).tag);
    return [{ ...mark('right', `${fieldName(wanted)} is right.`), remark }];
  }
  const modelLine = spell(wanted, notation);
  // The tag as it was typed, without the indicators that the worksheet filled in.
  const [typed, { data }] = [written(keyed, 'mnemonic'), written(keyed, notation)];
  // Escapes that the learner did not type would only puzzle.
  const keyedLine = { tag: typed.tag, data: data.includes('\\') ? typed.data : data };
  return verdict.faults.map((fault) => ({
    ...mark(
      fault,
      faultMessage(fault, wanted, keyed, verdict, modelLine.tag),
      fault === 'indicator' ? verdict.indicators : [],
    ),
    ...difference(fault, keyedLine, modelLine),
  }));
}
