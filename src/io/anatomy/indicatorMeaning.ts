import { isEdition, type Edition, type Format } from '../../crosswalk/editions/edition';
import { formToRead } from '../../crosswalk/editions/fieldForms';
import { readIndicators } from '../../crosswalk/editions/indicators';
import { ruleOf } from './fieldNames';

type Which = 'ind1' | 'ind2';

/** An edition's first indicator may say what MARC II came to say in two. */
function inEdition(edition: Edition, tag: string, which: Which, value: string): string {
  if (value === ' ') return 'Blank: it says nothing here.';
  // The publisher's field carries the imprint's indicator.
  const { held, coding } = formToRead(edition === 'marc2-1968' && tag === '261' ? '260' : tag, edition);
  if (coding === 'both') return 'This format does not define it.';
  const said = which === 'ind1' ? readIndicators(`${value} `, coding, tag) : {};
  const facts = (['ind1', 'ind2'] as const).flatMap((each) => {
    const fact = said[each];
    return fact === undefined ? [] : [indicatorMeaning('marc2', held, each, fact)];
  });
  if (facts.length === 0) return 'It has no meaning in this field, and should be blank.';
  return facts.length > 1 ? `Two facts in one character. ${facts.join(' ')}` : facts.join('');
}

export function indicatorMeaning(format: Format, tag: string, which: Which, value: string): string {
  if (isEdition(format)) return inEdition(format, tag, which, value);
  const rule = ruleOf(format, tag);
  if (!rule) return 'This format does not define it.';
  const indicator = rule[which];
  if (!indicator || indicator.unused) {
    return `Not used in this field${value === ' ' ? ', so' : '; it should be'} blank.`;
  }
  const former = indicator.obsolete?.[value];
  return `${indicator.name}: ${indicator.values[value] ?? (former ? `${former} (obsolete)` : 'not a listed value')}.`;
}
