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
  /** Box 008/35, which has the last word on the language. */
  readonly language?: string;
}

function languageOf(gathered: readonly Gathered[]): string {
  const fixed = gathered.find(({ cell }) => cell.tag === '008')?.lines[0].keyed.text.slice(35, 38);
  const listed = gathered.find(({ cell }) => cell.tag === '041')?.subfields[0]?.value.slice(0, 3);
  return [fixed, listed].find((code) => /^[a-z]{3}$/.test(code ?? '')) ?? '';
}

/** One field for each keyed line or group of joined lines, in sheet order. The leader is among them, tagged LDR. */
export function keyedFields(
  lines: readonly ReadLine[],
  { imported, supplement, language: boxed }: Setting,
  sources: Sources,
  problems: Problem[],
): KeyedField[] {
  const gathered = gather(lines, sources, problems);
  const tracesSeries = gathered.some(({ cell }) => /^8[0-4]/.test(cell.tag));
  const language = boxed ?? languageOf(gathered);
  const heading = gathered.find(({ cell }) => /^1(00|10|11|30)/.test(cell.tag));
  const main = heading && withIndicators(heading, { tracesSeries, language }, []).field;
  const around: Surroundings = { tracesSeries, language, mainEntry: main && isDataField(main) ? main : undefined };
  const build = (each: Gathered): KeyedField => {
    const { cell, lines: own } = each;
    if (cell.control) return { field: keyedControlField(cell.tag, own[0], imported), lines: own };
    if (cell.spelling && cell.tag === '001')
      return { field: cardNumberField(own[0], supplement, problems), lines: own };
    return withIndicators(each, around, problems);
  };
  return gathered.map(build);
}
