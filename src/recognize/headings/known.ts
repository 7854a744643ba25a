import { SPELLINGS } from '../../worksheet/spellings';
import type { Keyed } from '../guess';
import type { Kind, Role } from './heading';

const BLOCKS: Record<Role, string> = { main: '1', series: '4', subject: '6', added: '7', seriesTracing: '8' };
const KINDS: Readonly<Record<string, Kind>> = {
  '00': 'person',
  10: 'body',
  11: 'meeting',
  30: 'title',
  50: 'topic',
  51: 'place',
};

function numericTag({ tag }: Keyed): string {
  return SPELLINGS.get(tag.trim().toUpperCase().split(/[\s/]/)[0] ?? '')?.mnemonic.tag ?? tag.trim().slice(0, 3);
}

/** Whether a line that the user keyed before did the job that is wanted now. */
export function servesAs(known: Keyed, role: Role): boolean {
  return numericTag(known).startsWith(BLOCKS[role]);
}

/** The kind of heading that the user took these words for, whatever job they did. */
export function knownKind(known: Keyed | undefined): Kind | undefined {
  const tag = known ? numericTag(known) : '';
  return /^[167]/.test(tag) ? KINDS[tag.slice(1)] : undefined;
}
