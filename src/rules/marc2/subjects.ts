import { indicator, unusedIndicator, type FieldEntry } from '../rulesTable';
import { CORPORATE_BODY, MEETING, PERSON, UNIFORM_TITLE, withSubfields } from './headings';

const SOURCE = indicator(
  'Source of heading',
  'Library of Congress',
  "LC children's heading",
  'National Library of Medicine',
  'National Agricultural Library',
  'Another library',
);
const SUBDIVISIONS = 'x+ general subdivision|y+ period|z+ place';
const TOPIC = `a heading|b+ name after place|${SUBDIVISIONS}`;
const LOCAL_USE = unusedIndicator('For local use', '0123456789');
const UNDER_PLACE = unusedIndicator('Entered under place', '01');

export const SUBJECT_FIELDS: readonly FieldEntry[] = [
  {
    tag: '600+',
    name: 'Subject, personal name',
    ...withSubfields(PERSON, SUBDIVISIONS),
    ind2: SOURCE,
    help: "A person or family that the book is about, or a person's work. Build the name as for a main entry, and leave out the tracing's number.",
    example: ['SPS', 'Lincoln, Abraham, $ Pres. U.S., $ 1809-1865.'],
  },
  {
    tag: '610+',
    name: 'Subject, corporate name',
    ...withSubfields(CORPORATE_BODY, SUBDIVISIONS),
    ind2: SOURCE,
    help: 'An organization, agency or ship that the book is about. A country, state or city by itself is a geographic subject.',
    example: ['SCP', 'U.S. $ Supreme Court.'],
  },
  {
    tag: '611+',
    name: 'Subject, meeting',
    ...withSubfields(MEETING, SUBDIVISIONS),
    ind2: SOURCE,
    help: 'A conference or exhibition that the book is about.',
    example: ['SMN', 'Vatican Council, $ 2d, $$ 1962-1965.'],
  },
  {
    tag: '630+',
    name: 'Subject, uniform title',
    ...withSubfields(UNIFORM_TITLE, SUBDIVISIONS),
    ind2: SOURCE,
    help: 'A sacred book, anonymous classic or periodical that the book is about.',
    example: ['SUU SUX', 'Bible--Concordances.'],
  },
  {
    tag: '650+',
    name: 'Subject, topic',
    ind2: SOURCE,
    subfields: TOPIC,
    help: 'A thing, idea or event. Key two hyphens before each subdivision; the tag cell may say which are general (SUX), period (SUY) or place (SUZ).',
    example: ['SUT SUZ SUX', 'Railroads--Canada--History.'],
  },
  {
    tag: '651+',
    name: 'Subject, geographic name',
    ind1: UNDER_PLACE,
    ind2: SOURCE,
    subfields: `a geographic name|b+ name after place|${SUBDIVISIONS}`,
    help: 'A country, city, region or natural feature, alone or with subdivisions. A place followed by one of its agencies is a corporate subject.',
    example: ['SUG SUX', 'Mississippi River--Description and travel.'],
  },
  {
    tag: '652+-',
    name: 'Subject, political jurisdiction',
    ind2: SOURCE,
    subfields: TOPIC,
    help: "Supplement One's tag for a country, state or city. Use 651.",
    example: ['SUJ', 'Norway--History.'],
  },
  {
    tag: '653+-',
    name: 'Subject, proper name',
    ind1: UNDER_PLACE,
    ind2: SOURCE,
    subfields: TOPIC,
    help: "Supplement One's tag for a name not capable of authorship. Use 650.",
    example: ['SUN', 'Rosetta stone.'],
  },
  {
    tag: '654+-',
    name: "Subject, children's heading",
    ind2: SOURCE,
    subfields: TOPIC,
    help: "Supplement One's tag for a heading adapted for children. Use 650 with second indicator 1.",
    example: ['650 _1', 'Spiders ‡x Stories.'],
  },
  {
    tag: '660+-',
    name: 'Subject, NLM heading',
    ind2: SOURCE,
    subfields: TOPIC,
    help: "Supplement One's tag for a MeSH heading. Use 650 with second indicator 2.",
    example: ['MSH', 'Neoplasms--therapy.'],
  },
  {
    tag: '670+-',
    name: 'Subject, NAL heading',
    ind2: SOURCE,
    subfields: TOPIC,
    help: "Supplement One's tag for a National Agricultural Library heading. Use 650 with second indicator 3.",
    example: ['ABV', 'Soil conservation.'],
  },
  {
    tag: '690+',
    name: 'Subject, local heading',
    ind1: LOCAL_USE,
    ind2: LOCAL_USE,
    subfields: `a heading|${SUBDIVISIONS}`,
    help: "A heading from your library's own list.",
    example: ['690', 'Local authors ‡x Poetry.'],
  },
];
