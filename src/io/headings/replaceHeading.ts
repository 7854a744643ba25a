import type { Rules } from '../../record/format';
import type { DataField, Subfield } from '../../record/record';
import type { HeadingFinding } from './checkHeadings';
import { kindOfTag, tagEnding, type Term, type TermKind } from './entry';
import { isSubdivision } from './term';

/** Where a name that was printed as plain text parts into subfields. */
const NAME_PARTS: Partial<Record<TermKind, readonly [before: RegExp, code: string]>> = {
  person: [/(?<=,) (?=(?:(?:b|d|fl|ca)\. )?\d{3,4}\b)/, 'd'],
  body: [/(?<=[\p{Ll}\p{M})]\.)(?<!\b(?:St|Ste|Mt|Ft|Dr|Mrs?|Gt|Dept|Bros|no)\.) (?=\p{Lu})(?![^(]*\))/u, 'b'],
};

function coded({ kind, subfields }: Term, wanted: TermKind | undefined): readonly Subfield[] {
  const [name, ...rest] = subfields;
  const parts = wanted && !tagEnding(kind) ? NAME_PARTS[wanted] : undefined;
  if (!name || !parts) return subfields;
  return [...name.value.split(parts[0]).map((value, index) => ({ code: index ? parts[1] : 'a', value })), ...rest];
}

/** MARC II has no codes for a form subdivision or a fuller form of name. */
function inMarc2(subfields: readonly Subfield[], kind: TermKind): Subfield[] {
  const kept: Subfield[] = [];
  for (const { code, value } of subfields) {
    const name = code === 'q' && kind === 'person' ? kept.pop() : undefined;
    kept.push(name ? { ...name, value: `${name.value} ${value}` } : { code: code === 'v' ? 'x' : code, value });
  }
  return kept;
}

/** The mark that leads on to the rest of the field, or closes it. */
function ending(value: string, old: string, next: Subfield | undefined): string {
  if (next && isSubdivision(next) && !/[;,]$/.test(old)) return '';
  if (/[;,]$/.test(old)) return value.endsWith('-') ? '' : (/ ?[;,]$/.exec(old)?.[0] ?? '');
  return /[.)?!-]$/.test(value) ? '' : '.';
}

/** The field with a replacement in place of the refused heading; undefined when that kind of heading cannot stand there. */
export function replaceHeading({ field, from, to }: HeadingFinding, term: Term, rules: Rules): DataField | undefined {
  const subject = field.tag.startsWith('6');
  const was = kindOfTag(field.tag);
  const jurisdiction =
    term.kind === 'place' && was === 'body' && (!subject || /[bt]/.test(field.subfields[to]?.code ?? ''));
  const digits = jurisdiction || !was ? undefined : tagEnding(term.kind);
  const tag = digits ? field.tag.charAt(0) + digits : field.tag;
  if (!subject && (tag === '430' || tag[1] === '5' || term.subfields.some(isSubdivision))) return undefined;

  const named = coded(term, was);
  const heading = rules === 'marc2' ? inMarc2(named, term.kind) : named;
  // An authority number belongs to the heading that is going.
  const rest = field.subfields.slice(to).filter(({ code }) => code !== '0' && code !== '1');
  const old = field.subfields[to - 1]?.value ?? '';
  const closed = heading.map(({ code, value }, index) => ({
    code,
    value: index < heading.length - 1 ? value : value + ending(value, old, rest[0]),
  }));
  // MARC II tells a compound surname (2) from a single one, and an authority record does not.
  const compound =
    rules === 'marc2' && was === 'person' && field.ind1 === '2' && /^[^,]+[ -][^,]+,/.test(named[0]?.value ?? '');
  const own = tag === field.tag ? field.ind1 : term.kind === 'title' ? '0' : ' ';
  const ind1 = compound && tag === field.tag ? own : (term.ind1 ?? own);
  return { ...field, tag, ind1, subfields: [...field.subfields.slice(0, from), ...closed, ...rest] };
}
