import { indicator, unusedIndicator, type FieldEntry } from '../rulesTable';
import { CORPORATE_BODY, MEETING, PERSON, UNIFORM_TITLE, withSubfields } from './headings';

const IS_SUBJECT = indicator('Main entry is subject', 'Main entry is not the subject', 'Main entry is the subject');
const ENTRY_TYPE = indicator('Type of added entry', 'Alternative entry', 'Secondary entry', 'Analytical entry');
const FILING = 'u filing information';
const PROPER_NAME = 'a name|b+ name after place';

export const MAIN_ENTRY_FIELDS: readonly FieldEntry[] = [
  {
    tag: '100',
    name: 'Main entry, personal name',
    ...PERSON,
    ind2: IS_SUBJECT,
    help: 'The person at the head of the card. Put a delimiter before a numeral, a title such as Sir, the dates, and a word such as "ed." A surname with a prefix (De la Mare) counts as single.',
    example: ['MPS', 'Carson, Rachel Louise, $$ 1907-1964.'],
  },
  {
    tag: '110',
    name: 'Main entry, corporate name',
    ...CORPORATE_BODY,
    ind2: IS_SUBJECT,
    help: 'The organization, government or ship at the head of the card. Put a delimiter before each subordinate unit, but not inside a place name. A form such as "Laws, statutes, etc." is ‡k.',
    example: ['MCP', 'U.S. $ Forest Service.'],
  },
  {
    tag: '111',
    name: 'Main entry, meeting',
    ...MEETING,
    ind2: IS_SUBJECT,
    help: 'The conference, congress or exhibition at the head of the card, followed by its number, place and date. Skip a missing number with two delimiters.',
    example: ['MMN', 'International Botanical Congress, $ 10th, $ Edinburgh, $ 1964.'],
  },
  {
    tag: '130',
    name: 'Main entry, uniform title',
    ...UNIFORM_TITLE,
    ind2: IS_SUBJECT,
    help: 'A title that stands at the head of the card in place of an author: a sacred book, an anonymous classic, a treaty. A book simply entered under its own title has no main entry line.',
    example: ['MEU', 'Beowulf.'],
  },
];

export const ADDED_ENTRY_FIELDS: readonly FieldEntry[] = [
  {
    tag: '700+',
    name: 'Added entry, personal name',
    ...withSubfields(PERSON, FILING),
    ind2: ENTRY_TYPE,
    help: 'A person traced with a roman numeral; leave the numeral out. A joint author is an alternative entry, a translator or illustrator a secondary one, and a work contained in the book an analytical one.',
    example: ['APSS', 'Tenniel, John, $ Sir, $ 1820-1914, $ illus.'],
  },
  {
    tag: '710+',
    name: 'Added entry, corporate name',
    ...withSubfields(CORPORATE_BODY, FILING),
    ind2: ENTRY_TYPE,
    help: 'An organization or government traced with a roman numeral. Named collections and buildings go here too. Most are alternative entries.',
    example: ['ACNA', 'Smithsonian Institution. $ Bureau of American Ethnology.'],
  },
  {
    tag: '711+',
    name: 'Added entry, meeting',
    ...withSubfields(MEETING, FILING),
    ind2: ENTRY_TYPE,
    help: 'A conference or exhibition traced with a roman numeral, with its number, place and date.',
    example: ['AMNA', 'International Geological Congress, $ 21st, $ Copenhagen, $ 1960.'],
  },
  {
    tag: '730+',
    name: 'Added entry, uniform title',
    ...withSubfields(UNIFORM_TITLE, FILING),
    ind2: ENTRY_TYPE,
    help: 'Another work that is entered under its title, such as a periodical or an anonymous classic. Filing information in ‡u is not printed in the tracing.',
    example: ['AEU', 'Scientific American.'],
  },
  {
    tag: '740+',
    name: 'Added entry, title traced differently',
    ind2: ENTRY_TYPE,
    subfields: 'a title',
    help: 'What follows "Title:" in the tracing; leave that word out. A plain "Title." needs no line, only TILX.',
    example: ['AED', 'Alice in Wonderland.'],
  },
  {
    tag: '750+',
    name: 'Added entry, name not capable of authorship',
    ind1: indicator('Entered under place', 'Not entered under place', 'Entered under place'),
    ind2: ENTRY_TYPE,
    subfields: PROPER_NAME,
    help: 'A building, collection or the like. The 1971 manual lists this tag in its appendix, but its text says to use 710, which is what AEN gives.',
    example: ['750 11', 'London. ‡b Crystal Palace.'],
  },
  {
    tag: '753+-',
    name: 'Added entry, proper name',
    ind1: unusedIndicator('Entered under place', '01'),
    ind2: ENTRY_TYPE,
    subfields: PROPER_NAME,
    help: "Supplement One's tag for a name not capable of authorship. Use 710.",
    example: ['AEN', 'Frick Collection.'],
  },
];
