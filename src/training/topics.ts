import type { Exercise } from './lesson';

/** The lesson that teaches each field. The first that fits counts. */
const TOPICS: readonly (readonly [tags: RegExp, topic: string])[] = [
  [/^008/, 'boxes'],
  [/^0/, 'call-numbers'],
  [/^100/, 'personal-names'],
  [/^110/, 'corporate-names'],
  [/^111/, 'meetings'],
  [/^(130|240)/, 'uniform-titles'],
  [/^24/, 'title'],
  [/^25/, 'edition'],
  [/^26/, 'imprint'],
  [/^3/, 'collation-and-price'],
  [/^4/, 'series'],
  [/^5/, 'notes'],
  [/^6/, 'subjects'],
  [/^7/, 'added-entries'],
  [/^8/, 'series-added-entries'],
];

/** A lesson's exercise is about its lesson. One made from a batch is about each of its fields. */
export function topicOf({ generated, topic }: Exercise, tag: string): string {
  return (generated && TOPICS.find(([tags]) => tags.test(tag))?.[1]) ?? topic;
}
