import { heldAs, type Format } from '../../crosswalk/editions/edition';
import { codeList } from '../../rules/codes/codeList';
import type { FieldRule } from '../../rules/fieldRule';
import { fieldRules } from '../../rules/rulebook';
import type { Anatomy } from './anatomy';
import { SUBJECT_FIELDS } from './subjectHeadings';

/** The tags that meant something else in 1968, or have gone since. The rest are named as in MARC II. */
const OWN_NAMES: Partial<Record<Format, ReadonlyMap<string, string>>> = {
  'marc2-1968': codeList(`
000 Control number|001 Fixed fields|002 Legend extension|003 Languages|011 National bibliography number
012 Standard Book Number|013 PL 480 number|014 Search code|019 Local system number|020 BNB classification number
030 Dewey Decimal number|120 Main entry, corporate name with form subheading|200 Uniform title|210 Romanized title
220 Translated title|240 Title|260 Place|261 Publisher|262 Date|500 Bibliography note|510 Dissertation note
520 Contents note|530 “Bound with” note|540 “Limited use” note|550 General note|560 Abstract
620 Subject, corporate name with form subheading|652 Subject, political jurisdiction
653 Subject, name not capable of authorship|655 General subdivision|656 Period subdivision|657 Place subdivision
660 NLM subject heading|670 NAL subject heading|720 Added entry, corporate name with form subheading
753 Added entry, name not capable of authorship`),
  'marc2-supplement': codeList(`
002 Sub-record directory|004 Cataloging source|009 Languages|652 Subject, political jurisdiction
653 Subject, name not capable of authorship|654 Subject heading for children|660 NLM subject heading
670 NAL subject heading|753 Added entry, name not capable of authorship`),
};

export function ruleOf(format: Format, tag: string): FieldRule | undefined {
  return OWN_NAMES[format]?.has(tag) ? undefined : fieldRules(heldAs(format)).get(tag);
}

export function fieldName({ format, subject }: Anatomy, tag: string): string {
  if (subject) return SUBJECT_FIELDS.get(tag) ?? 'Not a tag of this format';
  if (format === 'marc2-1968' && /^[14678]\d8$/.test(tag)) return 'Title that goes with the name before it';
  const name = OWN_NAMES[format]?.get(tag) ?? ruleOf(format, tag)?.name;
  return name ?? (/^9|^.9/.test(tag) ? 'Local field' : 'Not a tag of this format');
}
