import { inWrittenOrder } from '../../record/order';
import type { Problem } from '../../record/problem';
import { isDataField, subfieldValue, type Field, type MarcRecord } from '../../record/record';
import { today } from '../../record/today';
import { derivedBoxes } from '../boxes/derivedBoxes';
import { heldBoxes } from '../boxes/fixedFields';
import { MARC21_POSITIONS, MARC2_POSITIONS } from '../boxes/positions';
import { settleBoxes } from '../boxes/settleBoxes';
import { typedBoxes } from '../boxes/typedBoxes';
import type { BoxReading, CompileOptions } from '../compiled';
import type { ReadLine } from '../line/readLine';
import type { Origins } from '../problems/origins';
import type { Worksheet } from '../worksheet';
import { withCodedFields } from './codedFields';
import { localNumberField } from './controlFields';
import { keyedFields } from './fields';
import { indicatorsTold, withIndicatorBox } from './indicatorBoxes';
import type { KeyedField, Sources } from './keyedField';
import { inMarc21 } from './marc21Fields';

export interface Built {
  readonly record: MarcRecord;
  readonly boxes: Readonly<Record<string, BoxReading>>;
  readonly origins: Origins;
}

function valueOf(keyed: KeyedField | undefined): string | undefined {
  return keyed && !isDataField(keyed.field) ? keyed.field.value : undefined;
}

/** One language and no translation needs no field: the fixed field holds it. */
function isLoneLanguage({ field, lines }: KeyedField): boolean {
  if (field.tag !== '041' || !isDataField(field) || !lines[0].cell?.spelling || field.ind1 === '1') return false;
  return field.subfields.length === 1 && /^[!-~]{3}$/.test(subfieldValue(field, 'a') ?? '');
}

function firstLanguage(keyed: KeyedField | undefined): string | undefined {
  const codes = keyed && isDataField(keyed.field) ? subfieldValue(keyed.field, 'a') : undefined;
  return /^[!-~]{3}/.exec(codes ?? '')?.[0];
}

/** Puts the lines' fields and the boxes together. */
export function buildRecord(
  sheet: Worksheet,
  lines: readonly ReadLine[],
  options: CompileOptions,
  problems: Problem[],
): Built {
  const imported = sheet.imported ?? false;
  const sources: Sources = new Map();
  const typed = typedBoxes(sheet, lines, problems);
  const supplement = typed.get('6') ?? '';
  const boxedLanguage = typed.get('008/35')?.toLowerCase();
  const keyed = keyedFields(lines, { imported, supplement, language: boxedLanguage }, sources, problems);
  const find = (tag: string): KeyedField | undefined =>
    keyed.find(({ field }) => field.tag === tag && !isDataField(field));
  const [leaderLine, fixedLine] = [find('LDR'), find('008')];
  const languages = keyed.find(
    ({ field, lines: [read] }) => field.tag === '041' && (!fixedLine || read.cell?.spelling),
  );
  const languageLine = languages && isLoneLanguage(languages) ? languages : undefined;
  const language = firstLanguage(languages);

  const { rules } = sheet;
  const positions = rules === 'marc2' ? MARC2_POSITIONS : MARC21_POSITIONS;
  const held = {
    ...heldBoxes(positions, 'LDR', valueOf(leaderLine)),
    ...heldBoxes(positions, '008', valueOf(fixedLine)),
  };
  const derived = fixedLine ? {} : derivedBoxes({ leader: '', fields: keyed.map(({ field }) => field) }, rules);
  const told = { ...derived, ...indicatorsTold(lines) };
  const boxes = settleBoxes(rules, { typed, held, told, entered: options.entered ?? today() }, problems);

  const asKeyed = keyed
    .filter((each) => each !== leaderLine && each !== languageLine)
    .map((each) => withIndicatorBox(each, boxes));
  const textLanguage = boxedLanguage ?? language ?? valueOf(fixedLine)?.slice(35, 38) ?? '';
  const placed =
    rules === 'marc2' ? asKeyed : inMarc21(asKeyed, textLanguage, Boolean(boxes[20]?.value), sources, problems);

  const needsFixed =
    !imported ||
    languageLine !== undefined ||
    [...typed.keys()].some((id) => id.startsWith('008/') || positions.some((at) => at.id === id && at.tag === '008'));
  const numbered = positions.filter(({ id }) => typed.has(id) || !(id in held));
  const coded = withCodedFields(
    placed.map(({ field }) => field),
    { rules, leader: valueOf(leaderLine), language, needsFixed, numbered, typed, boxes },
    problems,
  );
  const { leader, fields } = coded;
  if (!imported && !find('001')) fields.push(localNumberField(options.localNumber ?? 1, supplement));

  const byField = new Map<Field, KeyedField>();
  for (const each of placed) {
    const field = coded.rewritten.get(each.field);
    byField.set(field ?? each.field, field ? { ...each, field } : each);
  }
  return {
    record: { leader, fields: imported ? fields : inWrittenOrder(fields) },
    boxes,
    origins: { fields: byField, sources, leader, leaderLine, languageLine, boxes: coded.positions },
  };
}
