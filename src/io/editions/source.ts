import type { Loss } from '../../crosswalk/loss';
import type { EditionSource } from '../readItem';

/** What a record gives up once it leaves the editions for `marc2`. */
export function lostInReading(source: EditionSource | undefined): Loss[] {
  return source ? [...source.merged, ...source.losses] : [];
}

/** In an edition a long field goes on in a second directory entry, so its length is no problem. */
export function holdsInEditions({ rule }: { readonly rule: string }): boolean {
  return rule !== 'field-too-long';
}
