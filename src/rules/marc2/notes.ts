import { indicator, type FieldEntry } from '../rulesTable';

export const NOTE_FIELDS: readonly FieldEntry[] = [
  {
    tag: '500+',
    name: 'General note',
    subfields: 'a note',
    help: 'Any note without a tag of its own. Each note takes a line.',
    example: ['GEN', 'Maps on lining papers.'],
  },
  {
    tag: '501+',
    name: '"Bound with" note',
    subfields: 'a note',
    help: 'Names another work that shares the same covers.',
    example: ['BND', "Bound with the author's Songs of experience. London, 1794."],
  },
  {
    tag: '502+',
    name: 'Dissertation note',
    subfields: 'a note',
    help: 'Says that the book is a thesis, and where it was presented. A book only based on a thesis takes a general note.',
    example: ['DIS', 'Thesis--University of Chicago.'],
  },
  {
    tag: '503+',
    name: 'Bibliographic history note',
    subfields: 'a note',
    help: 'Tells of earlier editions or titles of the work.',
    example: ['503', 'First published in 1859.'],
  },
  {
    tag: '504+',
    name: 'Bibliography note',
    subfields: 'a note',
    help: 'Says that the book has a bibliography, a discography or bibliographical notes.',
    example: ['BIB', 'Bibliography: p. 301-355.'],
  },
  {
    tag: '505+',
    name: 'Contents note',
    ind1: indicator('Kind of contents', 'Complete contents', 'Incomplete contents', 'Partial contents'),
    subfields: 'a contents',
    help: 'The list of parts or volumes. The label "Contents.--" or "Partial contents.--" sets the indicator, and is put back in print.',
    example: ['CON', 'Contents.--v. 1. Inferno.--v. 2. Purgatorio.--v. 3. Paradiso.'],
  },
  {
    tag: '506+',
    name: '"Limited use" note',
    subfields: 'a note',
    help: 'Says who may use the book, or that it is not for general distribution.',
    example: ['LIM', 'For official use only.'],
  },
  {
    tag: '520+',
    name: 'Annotation or abstract',
    subfields: 'a summary',
    help: "A summary of the book, as on cards for children's literature.",
    example: ['ANN', 'A spider saves a pig by writing words in her web.'],
  },
];
