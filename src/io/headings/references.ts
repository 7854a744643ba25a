import type { Subfield } from '../../record/record';
import { wordsOf } from '../../record/words';
import type { Entry, Term, TermKind } from './entry';
import { levelsOf, termText, unclosed } from './term';

/** What a list says of one form. */
interface Form {
  readonly term: Term;
  readonly entry: Entry;
  readonly list: string;
  readonly standing: Entry['standing'];
}

/** Where a heading stands on a record. */
export interface Setting {
  readonly kind: TermKind;
  /** A subject field's second indicator; absent on other fields. */
  readonly thesaurus?: string;
}

export interface Verdict {
  /** Absent when the heading is in use. */
  readonly refused?: { readonly list: string; readonly cancelled: boolean; readonly use: readonly Term[] };
}

export interface References {
  /** Lists are added oldest first. */
  add(list: string, entries: readonly Entry[]): void;
  /** Undefined when no list knows the heading. */
  verdict(subfields: readonly Subfield[], setting: Setting): Verdict | undefined;
}

function looseKey(subfields: readonly Subfield[]): string {
  return levelsOf(subfields)
    .map((level) => wordsOf(level).join(' '))
    .join('|');
}

function exactKey(subfields: readonly Subfield[]): string {
  return unclosed(termText({ subfields })).replace(/\.$/, '').normalize('NFC');
}

function governs({ term, entry }: Form, { kind, thesaurus }: Setting): boolean {
  // A table names no thesaurus, so it holds for all but the other national ones.
  const ours = entry.thesaurus
    ? [entry.thesaurus, ' ', '4'].includes(thesaurus ?? ' ')
    : !/[12356]/.test(thesaurus ?? '');
  if (term.kind === 'subject') return ours && thesaurus !== undefined;
  // A jurisdiction is established as a place, and is an author as a body.
  return ours && (term.kind === 'any' || term.kind === kind || (term.kind === 'place' && kind === 'body'));
}

function targets({ term, entry }: Form): readonly Term[] {
  return term === entry.heading ? (entry.use ?? []) : [entry.heading];
}

export function createReferences(): References {
  const forms = new Map<string, Form[]>();

  function file(form: Form): void {
    const key = looseKey(form.term.subfields);
    if (!forms.get(key)?.push(form) && key) forms.set(key, [form]);
  }

  /** A heading brought back, by cancelling its replacement in its favor, is no longer cancelled. */
  function reinstate({ heading, use = [] }: Entry): void {
    const gone = exactKey(heading.subfields);
    const undone = (form: Form): boolean =>
      form.standing === 'cancelled' && targets(form).some(({ subfields }) => exactKey(subfields) === gone);
    for (const { subfields } of use) {
      const key = looseKey(subfields);
      const known = forms.get(key);
      if (known?.some(undone))
        forms.set(
          key,
          known.filter((form) => !undone(form)),
        );
    }
  }

  /** The forms that refuse a heading: none if it is in use. */
  function against(subfields: readonly Subfield[], setting: Setting): Form[] | undefined {
    const alike = forms.get(looseKey(subfields))?.filter((form) => governs(form, setting));
    if (!alike?.length) return undefined;
    // Some changes are of punctuation, capitals or accents alone.
    const exact = exactKey(subfields);
    const same = alike.filter(({ term }) => exactKey(term.subfields) === exact);
    const found = same.length > 0 ? same : alike;
    const cancelled = found.filter(
      (form) => form.standing === 'cancelled' && !targets(form).some((term) => exactKey(term.subfields) === exact),
    );
    if (cancelled.length > 0) return cancelled;
    return found.some(({ standing }) => standing === 'used') ? [] : found;
  }

  /** A replacement may itself have been replaced since. */
  function current(terms: readonly Term[], setting: Setting, seen: Set<string>): Term[] {
    return terms.flatMap((term) => {
      const key = exactKey(term.subfields);
      if (seen.has(key)) return [];
      seen.add(key);
      const next = against(term.subfields, setting)?.flatMap(targets) ?? [];
      return next.length > 0 ? current(next, setting, seen) : [term];
    });
  }

  return {
    add(list, entries) {
      for (const entry of entries) {
        const { heading, standing, seenFrom = [] } = entry;
        if (standing === 'cancelled') reinstate(entry);
        if (standing !== 'divider') file({ term: heading, entry, list, standing });
        if (standing === 'used') for (const term of seenFrom) file({ term, entry, list, standing: 'see' });
      }
    },
    verdict(subfields, setting) {
      const found = against(subfields, setting);
      if (!found?.[0]) return found && {};
      const use = current(found.flatMap(targets), setting, new Set([exactKey(subfields)]));
      return { refused: { list: found[0].list, cancelled: found.some(({ standing }) => standing !== 'see'), use } };
    },
  };
}
