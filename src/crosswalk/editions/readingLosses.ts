import type { Loss } from '../loss';
import type { EditionField } from './edition';

function change({ tag, indicators, data }: EditionField, back?: EditionField): Loss | undefined {
  if (back && back.tag !== tag) return { tag, what: `Tag ${tag}, which would be written back as ${back.tag}` };
  if (back && back.indicators !== indicators) {
    return indicators.trim()
      ? { tag, what: `The indicators of field ${tag}`, detail: indicators }
      : { tag, what: `The blank indicator of field ${tag}, which is given its usual value` };
  }
  if (back?.data === data) return undefined;
  return { tag, what: `Field ${tag}, its exact form (the words are kept)`, detail: data.replaceAll('\x1f', '‡') };
}

/** How fields that were `read` from an edition differ from what their `marc2` field gives `back` in that edition. */
export function readingLosses(read: readonly EditionField[], back: readonly EditionField[]): Loss[] {
  // Once fields have been divided or joined, they no longer pair off.
  if (read.length !== back.length) return read.slice(0, 1).flatMap((field) => change(field) ?? []);
  return read.flatMap((field, index) => change(field, back[index]) ?? []);
}
