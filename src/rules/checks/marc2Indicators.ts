import {
  dataFields,
  isDataField,
  mainEntry,
  subfieldValue,
  type DataField,
  type MarcRecord,
} from '../../record/record';
import { wordsOf } from '../../record/words';
import type { Finding } from '../finding';
import { atField, remove, setIndicator, warning } from './report';

function seriesAuthor(field: DataField, main: DataField | undefined): Finding | undefined {
  const pronoun = /^\(?(His|Her|Its|Their)[.,]?$/.exec(subfieldValue(field, 'a') ?? '')?.[1];
  const sameKind = main?.tag.slice(1) === field.tag.slice(1);
  if (field.ind2 === '1' && !sameKind) {
    const fault = main ? `that is another kind of name (${main.tag})` : 'there is none';
    const message = `The series says that its author is the main entry, but ${fault}. Correct the main entry, or name the author and use second indicator 0.`;
    const repair = pronoun ? undefined : setIndicator(field, 2, '0', 'Author is not the main entry');
    return warning('needs-main-entry', atField(field), message, repair);
  }
  if (field.ind2 !== '0' || !pronoun) return undefined;
  const message = `"${pronoun}" stands for the main entry, so the series takes second indicator 1.`;
  return warning('series-pronoun', atField(field), message, setIndicator(field, 2, '1', 'Author is the main entry'));
}

function publisher(field: DataField, main: DataField | undefined): Finding | undefined {
  if (field.ind1 !== '1' || main) return undefined;
  const message =
    'The imprint says that the publisher is the main entry, but there is none. Add one, or use first indicator 0.';
  return warning(
    'needs-main-entry',
    atField(field),
    message,
    setIndicator(field, 1, '0', 'Publisher is not the main entry'),
  );
}

function title(field: DataField, main: DataField | undefined): Finding | undefined {
  if (field.ind1 !== '1' || main) return undefined;
  const message =
    'With no main entry the title heads the card and is not traced. Add the main entry, or use TIL (first indicator 0).';
  return warning('title-tracing', atField(field), message, setIndicator(field, 1, '0', 'Do not trace the title'));
}

function otherTitle(field: DataField, record: MarcRecord): Finding | undefined {
  const words = (each: DataField): string => wordsOf(subfieldValue(each, 'a') ?? '').join(' ');
  if (!dataFields(record, '245').some((each) => each.ind1 === '1' && words(each) === words(field))) return undefined;
  const message = 'The title is already traced in these words. A 740 is for a title traced differently.';
  return warning('title-tracing', atField(field), message, remove('Remove this tracing', field));
}

/** Indicators that make a claim about another field. */
export function checkMarc2Indicators(record: MarcRecord, found: Finding[]): void {
  const main = mainEntry(record);
  for (const field of record.fields) {
    if (!isDataField(field)) continue;
    const { tag } = field;
    let finding: Finding | undefined;
    if (tag === '245') finding = title(field, main);
    else if (tag === '260') finding = publisher(field, main);
    else if (tag === '740') finding = otherTitle(field, record);
    else if (tag === '400' || tag === '410' || tag === '411') finding = seriesAuthor(field, main);
    if (finding) found.push(finding);
  }
}
