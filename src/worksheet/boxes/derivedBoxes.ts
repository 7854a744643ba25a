import type { Rules } from '../../record/format';
import { dataFields, fieldText, mainEntry, subfieldValue, type DataField, type MarcRecord } from '../../record/record';
import { wordsOf } from '../../record/words';
import { countryOfPlace } from '../derive/country';
import { deriveDates } from '../derive/dates';
import { deriveIllustrations } from '../derive/illustrations';

/** Box id to what the lines say of it. A box that they say nothing about is absent. */
export type Told = Readonly<Record<string, string | undefined>>;

const yes = (isSo: boolean): string | undefined => (isSo ? 'X' : undefined);

function imprintOf(record: MarcRecord): DataField | undefined {
  const imprints = dataFields(record, /^26[04]$/);
  return imprints.find((field) => field.tag === '260' || field.ind2 === '1') ?? imprints[0];
}

function textOf(record: MarcRecord, tags: RegExp, codes?: string): string {
  return dataFields(record, tags)
    .map((field) => fieldText(field, codes))
    .join(' ');
}

function mainEntryInBody(record: MarcRecord): boolean {
  const main = mainEntry(record);
  const name = subfieldValue(main, 'a') ?? '';
  const unit = main?.subfields.findLast(({ code }) => code === 'b' && main.tag === '110')?.value;
  const wanted = wordsOf(main?.tag === '100' ? (name.split(',')[0] ?? '') : (unit ?? name).replace(/\(.*/, ''));
  const body = wordsOf(textOf(record, /^2(45|50|60|64)$/));
  // Headings abbreviate ("Dept."), so a short word is let pass when the longer ones are there.
  const telling = wanted.some((word) => word.length > 4) ? wanted.filter((word) => word.length > 4) : wanted;
  return telling.length > 0 && telling.every((word) => body.some((each) => each.startsWith(word)));
}

function isJuvenile(record: MarcRecord): boolean {
  return (
    /\bJuvenile\b/.test(textOf(record, /^6/, 'xv')) ||
    /^PZ ?(?:[5-9]|10)(?!\d)/.test(textOf(record, /^050$/, 'a')) ||
    /(?:^|\s)(?:j ?\d|\[?(?:E|Fic)\]?(?:\s|$))/.test(textOf(record, /^082$/, 'a'))
  );
}

/** An imprint leaves out a publisher that is the main entry, which only a body can be taken for. */
function publisherLeftOut(record: MarcRecord, imprint: DataField | undefined): boolean {
  const place = subfieldValue(imprint, 'a');
  const isBody = /^11/.test(mainEntry(record)?.tag ?? '');
  return isBody && !!place && !/n\.\s?p\b/.test(place) && !subfieldValue(imprint, 'b') && !!subfieldValue(imprint, 'c');
}

/** What the lines tell of the boxes. */
export function derivedBoxes(record: MarcRecord, rules: Rules): Told {
  const imprint = imprintOf(record);
  const place = subfieldValue(imprint, 'a');
  const dates = deriveDates({
    dates: fieldText(imprint, 'c'),
    imprint: fieldText(imprint),
    edition: textOf(record, /^250$/),
    notes: dataFields(record, /^50[03]$/).map((field) => fieldText(field)),
  });
  return {
    2: yes(mainEntry(record)?.tag === '111' || /\bCongresses\b/.test(textOf(record, /^6/, 'xv'))),
    5: yes(mainEntryInBody(record)),
    7: yes(isJuvenile(record)),
    // MARC 21 gave the letter c another meaning.
    11: rules === 'marc21' && dates?.key === 'c' ? 'T' : dates?.key.toUpperCase(),
    12: dates?.date1,
    13: dates?.date2,
    14: place && countryOfPlace(place)?.toUpperCase(),
    15: deriveIllustrations(textOf(record, /^300$/)).toUpperCase() || undefined,
    19: yes(publisherLeftOut(record, imprint)),
  };
}
