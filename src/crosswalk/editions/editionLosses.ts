import { fieldText, isDataField, type DataField, type Field, type MarcRecord } from '../../record/record';
import { MARC2_FIELDS } from '../../rules/marc2/fields';
import { lostField, type Loss } from '../loss';
import { writeCoded } from './delimiters';

function contentOf(field: Field): string {
  return field.tag + (isDataField(field) ? field.ind1 + field.ind2 + writeCoded(field.subfields) : field.value);
}

function wordsOf(field: Field): string {
  return (isDataField(field) ? fieldText(field) : field.value).replaceAll(' ', '');
}

function changes(field: DataField, back: DataField): Loss[] {
  const { tag, subfields } = field;
  const rule = MARC2_FIELDS.get(tag);
  const whats = (['ind1', 'ind2'] as const)
    .filter((which) => field[which] !== back[which])
    .map((which) => `Field ${tag}, indicator ${which.at(-1)}${rule?.[which] ? `: ${rule[which].name}` : ''}`);
  if (writeCoded(subfields) !== writeCoded(back.subfields)) {
    whats.push(`Field ${tag}, some of its delimiters (the words are kept)`);
  }
  if (tag !== back.tag) whats.splice(0, whats.length, `Tag ${tag}, which is read back as ${back.tag}`);
  return whats.map((what) => ({ tag, what, detail: fieldText(field) }));
}

/** How the record that was read `back` from an edition differs from the one written. Empty only if they are the same. */
export function editionLosses(record: MarcRecord, back: MarcRecord): Loss[] {
  const unmatched = [...back.fields];
  const take = (matches: (field: Field) => boolean): Field | undefined => {
    const at = unmatched.findIndex(matches);
    return at < 0 ? undefined : unmatched.splice(at, 1)[0];
  };
  const changed = record.fields.filter((field) => {
    const content = contentOf(field);
    return !take((each) => each.tag === field.tag && contentOf(each) === content);
  });
  const losses = changed.flatMap((field): Loss[] => {
    const { tag } = field;
    const words = wordsOf(field);
    const twin = take((each) => wordsOf(each) === words);
    if (twin && isDataField(field) && isDataField(twin)) return changes(field, twin);
    const lost = lostField(field, MARC2_FIELDS);
    return [unmatched.some((each) => each.tag === tag) ? { ...lost, what: `${lost.what}: its exact form` } : lost];
  });
  const moved = (): boolean => record.fields.map(contentOf).join() !== back.fields.map(contentOf).join();
  if (losses.length === 0 && moved()) losses.push({ tag: 'LDR', what: 'The order of the fields' });
  const codes = ({ leader }: MarcRecord): string => leader.slice(5, 9) + leader.slice(17, 20);
  if (codes(record) !== codes(back)) {
    losses.push({ tag: 'LDR', what: 'Leader codes other than status, type and level', detail: record.leader });
  }
  return losses;
}
