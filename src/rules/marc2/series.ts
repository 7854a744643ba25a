import { indicator, type FieldEntry } from '../rulesTable';
import { CORPORATE_BODY, MEETING, PERSON, withSubfields } from './headings';

const AUTHOR = indicator('Author of the series', 'Author is not the main entry', 'Author is the main entry');
const NUMBER = 'v+ number';
const TITLE_SERIES = `a title|${NUMBER}`;

export const SERIES_FIELDS: readonly FieldEntry[] = [
  {
    tag: '400+',
    name: 'Series, personal name and title',
    ...withSubfields(PERSON, NUMBER),
    ind2: AUTHOR,
    help: 'A series under a person, traced just as it stands. Key the author, the title and the number. "His" or "Her" stands for the main entry.',
    example: ['RPS', 'Durant, William James, $$ 1885- # The story of civilization, # pt. 4'],
  },
  {
    tag: '410+',
    name: 'Series, corporate name and title',
    ...withSubfields(CORPORATE_BODY, NUMBER),
    ind2: AUTHOR,
    help: 'A series under an organization, traced just as it stands. Key the body, the title and the number. "Its" stands for the main entry.',
    example: ['RCP', 'U.S. $ Geological Survey. # Bulletin # 1200'],
  },
  {
    tag: '411+',
    name: 'Series, meeting and title',
    ...withSubfields(MEETING, NUMBER),
    ind2: AUTHOR,
    help: 'A series under a conference, traced just as it stands. Key the meeting, the title and the number.',
    example: ['RMN', 'Pacific Science Congress. # Proceedings, # v. 3'],
  },
  {
    tag: '440+',
    name: 'Series, title',
    subfields: TITLE_SERIES,
    help: 'A series under its title, when the tracing says just "(Series)". Put a delimiter before the number. The parentheses are supplied in print.',
    example: ['SET', 'Rivers of America, $ v. 12'],
  },
  {
    tag: '490+',
    name: 'Series, untraced or traced differently',
    ind1: indicator('Series tracing', 'Series is not traced', 'Series is traced differently'),
    subfields: 'a+ series statement',
    help: 'A series that is not traced (SEU), or is traced in other words (SED, with an 8XX line for the tracing). The number takes no delimiter.',
    example: ['SEU', 'Anchor books, A94'],
  },
  {
    tag: '800+',
    name: 'Series added entry, personal name',
    ...withSubfields(PERSON, NUMBER),
    help: 'What follows "Series:" in the tracing, when it begins with a person. It goes with a SED line.',
    example: ['SAPS', 'Churchill, Winston Leonard Spencer, $ Sir, $ 1874-1965. # The Second World War, # v. 2'],
  },
  {
    tag: '810+',
    name: 'Series added entry, corporate name',
    ...withSubfields(CORPORATE_BODY, NUMBER),
    help: 'What follows "Series:" in the tracing, when it begins with an organization or government. It goes with a SED line.',
    example: ['SACP', 'U.S. $ Dept. of Agriculture. # Agriculture handbook # no. 8'],
  },
  {
    tag: '811+',
    name: 'Series added entry, meeting',
    ...withSubfields(MEETING, NUMBER),
    help: 'What follows "Series:" in the tracing, when it begins with a conference. It goes with a SED line.',
    example: ['SAMN', 'International Congress of Americanists. # Proceedings, # v. 2'],
  },
  {
    tag: '840+',
    name: 'Series added entry, title',
    subfields: TITLE_SERIES,
    help: 'What follows "Series:" in the tracing, when it is a title. It goes with a SED line.',
    example: ['SAT', 'Harvard historical studies, $ v. 40'],
  },
];
