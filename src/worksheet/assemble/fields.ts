import type { Problem } from '../../record/problem';
import { isDataField } from '../../record/record';
import type { ReadLine } from '../line/readLine';
import { cardNumberField, keyedControlField } from './controlFields';
import { gather, type Gathered } from './gather';
import { withIndicators, type Surroundings } from './indicators';
import type { KeyedField, Sources } from './keyedField';

interface Setting {
  readonly imported: boolean;
  /** Box 6, which goes into the card number. */
  readonly supplement: string;
}

/** One field for each keyed line or group of joined lines, in sheet order. The leader is among them, tagged LDR. */
export function keyedFields(
  lines: readonly ReadLine[],
  { imported, supplement }: Setting,
  sources: Sources,
  problems: Problem[],
): KeyedField[] {
  const gathered = gather(lines, sources, problems);
  const tracesSeries = gathered.some(({ cell }) => /^8[0-4]/.test(cell.tag));
  const heading = gathered.find(({ cell }) => /^1(00|10|11|30)/.test(cell.tag));
  const main = heading && withIndicators(heading, { tracesSeries }, []).field;
  const around: Surroundings = { tracesSeries, mainEntry: main && isDataField(main) ? main : undefined };
  const build = (each: Gathered): KeyedField => {
    const { cell, lines: own } = each;
    if (cell.control) return { field: keyedControlField(cell.tag, own[0], imported), lines: own };
    if (cell.spelling && cell.tag === '001')
      return { field: cardNumberField(own[0], supplement, problems), lines: own };
    return withIndicators(each, around, problems);
  };
  return gathered.map(build);
}
