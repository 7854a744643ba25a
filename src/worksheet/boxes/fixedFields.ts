import { withPositions } from '../../record/record';
import type { BoxReading } from '../compiled';
import type { Told } from './derivedBoxes';
import type { BoxPosition } from './positions';

/** What a keyed leader or 008 says of the boxes. */
export function heldBoxes(positions: readonly BoxPosition[], tag: string, text: string | undefined): Told {
  if (text === undefined) return {};
  const own = positions.filter((position) => position.tag === tag);
  return Object.fromEntries(own.map(({ id, start, length, read }) => [id, read(text.slice(start, start + length))]));
}

/** The leader or 008 with these boxes written into it. */
export function withBoxes(
  text: string,
  tag: string,
  positions: readonly BoxPosition[],
  readings: Readonly<Record<string, BoxReading>>,
): string {
  return positions
    .filter((position) => position.tag === tag)
    .reduce(
      (result, { id, start, length, write }) =>
        withPositions(
          result,
          start,
          write(readings[id]?.value ?? '', text.slice(start, start + length), readings).padEnd(length),
        ),
      text,
    );
}
