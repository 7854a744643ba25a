import { inWrittenOrder } from '../../record/order';
import type { Problem } from '../../record/problem';
import { isDataField, subfieldValue, withPositions, type Field, type MarcRecord } from '../../record/record';
import { today } from '../../record/today';
import { derivedBoxes } from '../boxes/derivedBoxes';
import { heldBoxes, NEW_FIXED_FIELD, NEW_LEADER, withBoxes } from '../boxes/fixedFields';
import { LANGUAGE_POSITION, MARC2_POSITIONS } from '../boxes/positions';
import { settleBoxes } from '../boxes/settleBoxes';
import { typedBoxes } from '../boxes/typedBoxes';
import type { BoxReading, CompileOptions } from '../compiled';
import type { ReadLine } from '../line/readLine';
import type { Origins } from '../problems/origins';
import type { Worksheet } from '../worksheet';
import { localNumberField } from './controlFields';
import { keyedFields } from './fields';
import { indicatorsTold, withIndicatorBox } from './indicatorBoxes';
import type { KeyedField, Sources } from './keyedField';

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
  const keyed = keyedFields(lines, { imported, supplement }, sources, problems);
  const find = (tag: string): KeyedField | undefined =>
    keyed.find(({ field }) => field.tag === tag && !isDataField(field));
  const [leaderLine, fixedLine] = [find('LDR'), find('008')];
  const languages = keyed.find(
    ({ field, lines: [read] }) => field.tag === '041' && (!fixedLine || read.cell?.spelling),
  );
  const languageLine = languages && isLoneLanguage(languages) ? languages : undefined;

  const positions = MARC2_POSITIONS;
  const held = {
    ...heldBoxes(positions, 'LDR', valueOf(leaderLine)),
    ...heldBoxes(positions, '008', valueOf(fixedLine)),
  };
  const derived = fixedLine ? {} : derivedBoxes({ leader: '', fields: keyed.map(({ field }) => field) });
  const told = { ...derived, ...indicatorsTold(lines) };
  const boxes = settleBoxes(sheet.rules, { typed, held, told, entered: options.entered ?? today() }, problems);
  const written = positions.filter(({ id }) => typed.has(id) || !(id in held));

  const leader = withBoxes(valueOf(leaderLine) ?? NEW_LEADER, 'LDR', written, boxes);
  const language = firstLanguage(languages);
  const boxed = withBoxes(valueOf(fixedLine) ?? NEW_FIXED_FIELD, '008', written, boxes);
  const fixed: Field = { tag: '008', value: language ? withPositions(boxed, LANGUAGE_POSITION, language) : boxed };

  const placed = keyed
    .filter((each) => each !== leaderLine && each !== languageLine)
    .map((each) => (each === fixedLine ? { ...each, field: fixed } : withIndicatorBox(each, boxes)));
  const fields = placed.map(({ field }) => field);
  const needsFixed = !imported || languageLine || positions.some(({ id, tag }) => tag === '008' && typed.has(id));
  if (!fixedLine && needsFixed) fields.splice(fields.findLastIndex(({ tag }) => tag < '008') + 1, 0, fixed);
  if (!imported && !find('001')) fields.push(localNumberField(options.localNumber ?? 1, supplement));

  const byField = new Map(placed.map((each) => [each.field, each]));
  return {
    record: { leader, fields: imported ? fields : inWrittenOrder(fields) },
    boxes,
    origins: { fields: byField, sources, leader, leaderLine, languageLine, boxes: written },
  };
}
