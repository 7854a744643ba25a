import { indicator, type FieldEntry } from '../rulesTable';

const TITLE_TRACED = indicator('Title added entry', 'Title is not traced', 'Title is traced');
const ON_CARD = indicator('Printed on the card', 'Not printed on the card', 'Printed on the card');

export const DESCRIPTION_FIELDS: readonly FieldEntry[] = [
  {
    tag: '240',
    name: 'Uniform title',
    ind1: ON_CARD,
    subfields: 'a uniform title',
    help: 'The filing title that gathers the editions and translations of a work. Use UTIX when the card prints it, in brackets between the heading and the title.',
    example: ['UTIX', 'Voina i mir. English'],
  },
  {
    tag: '241',
    name: 'Romanized title',
    ind1: TITLE_TRACED,
    subfields: 'a romanized title',
    help: 'The "Title romanized" note of a book in another script, without that label. Use ROMX when the tracing has "Title."',
    example: ['ROMX', 'Tikhii Don.'],
  },
  {
    tag: '242+',
    name: 'Translated title',
    subfields: 'a translated title',
    help: "The cataloger's translation of a title that the book gives only in another language.",
    example: ['TRA', 'The quiet Don.'],
  },
  {
    tag: '243',
    name: 'Collective uniform title',
    ind1: ON_CARD,
    subfields: 'a collective title',
    help: 'A filing title for collected or selected works. Supplement One reserves it for British records.',
    example: ['243', 'Works.'],
  },
  {
    tag: '245',
    name: 'Title',
    ind1: TITLE_TRACED,
    subfields: 'a short title|b rest of title|c rest of title page|d- British use|e- British use',
    help: 'Everything before the edition or imprint, in three parts: the short title, the rest of the title, and the author statement. Two delimiters skip the middle part. Use TILX when the tracing has "Title."',
    example: ['TILX', 'Walden; $ or, Life in the woods, $ by Henry D. Thoreau.'],
  },
  {
    tag: '250',
    name: 'Edition',
    subfields: 'a edition|b rest of statement',
    help: 'The edition, through words such as "rev. and enl." Put a delimiter before whatever else comes ahead of the imprint.',
    example: ['EDN', '2d ed., rev. $ by Sir Ernest Gowers.'],
  },
  {
    tag: '260',
    name: 'Imprint',
    ind1: indicator('Publisher is main entry', 'Publisher is not the main entry', 'Publisher is the main entry'),
    subfields: 'a+ place|b+ publisher|c+ date',
    help: 'Place, publisher and date; each may repeat. "[n.p.]" and "[n.d.]" count as a place and a date. Use IMPX when the publisher is left out because it is the main entry.',
    example: ['IMP', 'Boston, # Houghton Mifflin, # 1962.'],
  },
  {
    tag: '300',
    name: 'Collation',
    subfields: 'a+ paging|b+ illustrations|c+ height|d thickness|e- binding',
    help: 'Pages or volumes, illustrations, and height. Two delimiters skip the illustrations. Plates counted with the pages stay in the paging.',
    example: ['COL', 'x, 368 p. $ illus. $ 22 cm.'],
  },
  {
    tag: '350',
    name: 'Price',
    subfields: 'a+ price',
    help: 'The price as the card gives it. A dollar sign is plain text here; put ‡a before a second price.',
    example: ['PRI', '$5.00'],
  },
  {
    tag: '360',
    name: 'Converted price',
    subfields: 'a+ price',
    help: 'A foreign price worked out in U.S. dollars.',
    example: ['360', '$4.20'],
  },
];
