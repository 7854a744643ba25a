import { isDataField, subfieldValue, type Field, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { atField, error, warning } from './report';
import { isMainEntryTag } from './tags';

export function checkTitle(record: MarcRecord, found: Finding[]): void {
  const title = record.fields.find(({ tag }) => tag === '245');
  if (!title || !isDataField(title)) {
    found.push(error('no-title', { tag: '245' }, 'There is no title. Every record needs one: TIL, or 245.'));
  } else if (!subfieldValue(title, 'a')?.trim() && !subfieldValue(title, 'k')) {
    // MARC 21 lets a form (‡k) stand for the title of a collection.
    found.push(error('no-title', atField(title), 'The title has no ‡a. It must open with the short title.'));
  }
}

export function checkMainEntry(record: MarcRecord, found: Finding[]): void {
  let main: Field | undefined;
  let uniformTitle: Field | undefined;
  for (const field of record.fields) {
    if (field.tag === '240') uniformTitle ??= field;
    if (!isMainEntryTag(field.tag)) continue;
    if (main) {
      const tag = `7${field.tag.slice(1)}`;
      const message = `There is already a main entry (${main.tag}), and a record has only one. Make this an added entry (${tag}).`;
      const repair = { label: 'Make it an added entry', changes: [{ kind: 'tag', field, tag } as const] };
      found.push(error('two-main-entries', atField(field), message, repair));
    }
    main ??= field;
  }
  if (uniformTitle && (!main || main.tag === '130')) {
    const message = main
      ? 'The main entry is already a uniform title (130). A 240 goes only under a name.'
      : 'A uniform title (240) goes under a name, and there is no main entry. Add one, or make this the main entry (130).';
    found.push(warning('uniform-title-alone', atField(uniformTitle), message));
  }
}
