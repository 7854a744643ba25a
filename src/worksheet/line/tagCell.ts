import { isControlTag } from '../../record/record';
import type { FieldRule, FieldRules, IndicatorRule } from '../../rules/fieldRule';
import { SPELLINGS, type Spelling } from '../spellings';
import { codePointName } from './keyedText';

/** What a tag cell says. */
export interface TagCell {
  /** The numeric tag (MARC II's, for a mnemonic), or `LDR`. */
  readonly tag: string;
  /** Absent when left out. */
  readonly ind1?: string;
  readonly ind2?: string;
  /** Absent on a numeric line. */
  readonly spelling?: Spelling;
  /** The codes of the subdivision tags after a subject's own, as in `STO SGN`. */
  readonly subdivisions: readonly string[];
  /** True for the leader and for a field with no indicators or subfields. */
  readonly control: boolean;
}

const QUOTED = String.raw`\{U\+[0-9A-F]{4}\}`;
const INDICATORS = String.raw`\s*(${QUOTED}|\S)?\s*(${QUOTED}|\S)?`;
// "=" admits the odd tags of imported records, which could otherwise pass for mnemonics.
const NUMERIC = new RegExp(String.raw`^(?:(\d{3}|[Ll][Dd][Rr])|=((?:${QUOTED}|\S){3}))${INDICATORS}$`, 'u');
const BLANKS = '_#\\ƀ␣';

function unquote(text: string): string {
  return text.replace(/\{U\+(....)\}/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function indicatorOf(typed: string | undefined): string | undefined {
  return typed && (BLANKS.includes(typed) ? ' ' : unquote(typed));
}

export function isDefined(indicator: IndicatorRule | undefined): indicator is IndicatorRule {
  return indicator !== undefined && !indicator.unused;
}

function placeIndicators(first?: string, second?: string, rule?: FieldRule): Pick<TagCell, 'ind1' | 'ind2'> {
  const onlySecondDefined = !isDefined(rule?.ind1) && isDefined(rule?.ind2);
  if (second === undefined && first !== ' ' && onlySecondDefined) return { ind2: first };
  return { ind1: first, ind2: second };
}

function readNumeric(cell: string, fields: FieldRules): TagCell | undefined {
  const [, plain, odd, first, second] = NUMERIC.exec(cell) ?? [];
  const tag = plain?.toUpperCase() ?? (odd && unquote(odd));
  if (!tag) return undefined;
  // Imported records may hold a control field under any tag (FMT) and a data field under 00X.
  const control = first === undefined && (odd !== undefined || tag === 'LDR' || isControlTag(tag));
  if (first !== undefined && plain && (tag === 'LDR' || isControlTag(tag))) return undefined;
  return {
    tag,
    ...placeIndicators(indicatorOf(first), indicatorOf(second), fields.get(tag)),
    subdivisions: [],
    control,
  };
}

function readMnemonic(cell: string): TagCell | undefined {
  const [spelling, ...rest] = cell
    .toUpperCase()
    .split(/\s+/)
    .map((word) => SPELLINGS.get(word.replace(/\/\d+$/, '')));
  if (!spelling) return undefined;
  const subdivisions = rest.map((each) => (each?.mnemonic.tag === '650' && each.mnemonic.joins) || '');
  if (rest.length && (!spelling.mnemonic.tag.startsWith('6') || subdivisions.includes(''))) return undefined;
  return {
    tag: spelling.mnemonic.tag,
    ind1: spelling.ind1,
    ind2: spelling.ind2,
    spelling,
    subdivisions,
    control: false,
  };
}

/** Undefined when the cell is blank or holds no tag that we know the shape of. */
export function readTagCell(cell: string, fields: FieldRules): TagCell | undefined {
  return readNumeric(cell.trim(), fields) ?? readMnemonic(cell.trim());
}

/** The text with every character that is not plain written as `{U+XXXX}`. */
export function quote(text: string, plain: RegExp): string {
  return text.replace(/[^]/g, (character) => (plain.test(character) ? character : `{${codePointName(character)}}`));
}

/** The numeric tag cell for a field: `245 10`, `650 _0`, `008`. */
export function writeTagCell(tag: string, indicators?: readonly [string, string]): string {
  const usual = /^\d{3}$/.test(tag) && isControlTag(tag) === !indicators;
  const head = usual ? tag : `=${quote(tag, /[A-Za-z0-9]/)}`;
  const tail = indicators?.map((value) => (value === ' ' ? '_' : quote(value, /[A-Za-z0-9|@]/))).join('');
  return tail ? `${head} ${tail}` : head;
}
