import type { EditionRecord } from '../../crosswalk/editions/edition';
import { fromEdition, type FormOfName, type FromEdition } from '../../crosswalk/editions/fromEdition';
import { isDataField } from '../../record/record';
import { divider } from '../../record/subRecords';
import { Damage, repaired } from '../iso2709/damage';
import type { Notice } from '../readItem';
import { divided, extensionOf, parseExtension } from './extension';

function tryDividing(record: EditionRecord): ReturnType<typeof divided> | Damage | undefined {
  const extension = extensionOf(record);
  try {
    return extension && divided(record, extension);
  } catch (error) {
    if (error instanceof Damage) return error;
    throw error;
  }
}

/** `fromEdition`, a level at a time, so that no field is joined to or sorted among another level's. */
export function fromEditionByLevel(from: EditionRecord, formOfName: FormOfName): FromEdition {
  const found = tryDividing(from);
  if (!found || found instanceof Damage) return fromEdition(from, formOfName);
  const read = found.parts.map((part, index) => {
    const fields = index ? part.fields : [...found.head, ...part.fields];
    return { part, ...fromEdition({ ...from, level: from.level.charAt(0), fields }, formOfName) };
  });
  const fields = read.flatMap(({ part, record }, index) => {
    const at = index ? 0 : record.fields.findIndex(isDataField);
    return record.fields.toSpliced(at < 0 ? record.fields.length : at, 0, divider(part));
  });
  return {
    record: { leader: read[0]?.record.leader ?? '', fields },
    losses: read.flatMap(({ losses }) => losses),
    merged: read.flatMap(({ merged }) => merged),
    mnemonicOf: (field) => read.map(({ mnemonicOf }) => mnemonicOf(field)).find(Boolean),
  };
}

/** Where the legend control, field 002 and the directory disagree. */
export function legendNotices(record: EditionRecord, offset: number): Notice[] {
  const found = tryDividing(record);
  const place = `the record at byte ${offset}`;
  if (found instanceof Damage) {
    const message = `Field 002 of ${place} does not divide it into sub-records. ${found.message} Every field was kept, undivided.`;
    return [repaired(found.rule, '002', message)];
  }
  const extension = extensionOf(record);
  const legends = extension && parseExtension(extension)?.legends.length;
  if (record.edition !== 'marc2-1968' || record.legend === String(legends ?? ' ')) return [];
  const fact = extension ? `the number of legends in field 002 is ${legends}` : 'it has no field 002';
  return [repaired('legend-control', 'LDR', `The legend control of ${place} is “${record.legend}”, but ${fact}.`)];
}
