import { isPlaceName } from './placeNames';

const PERIOD =
  /^(?:(?:to|ca\.|b\.c\.) )?\d|\b\d{1,2}(?:st|nd|rd|th|d) cent|(?:, |\()(?:(?:ca\.|to) )?\d{2,4}\b|^early works to \d|^pre-linn|^middle ages\b|\bperiod\b/i;

/** The code of a subject subdivision: y for a period, z for a place, x for any other. */
export function subdivisionCode(text: string): string {
  if (PERIOD.test(text)) return 'y';
  return isPlaceName(text) ? 'z' : 'x';
}
