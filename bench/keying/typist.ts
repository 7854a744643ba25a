// The keys that turn a new sheet, with its preprinted lines, into a given one.
import { readLine } from '../../src/worksheet/line/readLine';
import { newWorksheet, type Boxes, type Line } from '../../src/worksheet/worksheet';
import type { Stroke } from './count';
import type { Keying } from './spell';

const PREPRINTED = newWorksheet('marc21').lines;

/** The preprinted line that a field belongs on or under. */
function homeOf(line: Line): number {
  const numberOf = (each: Line): string => readLine(each, 'marc21').cell?.tag ?? '';
  const sharing = (digits: number): number =>
    PREPRINTED.findIndex((each) => numberOf(each).startsWith(numberOf(line).slice(0, digits)));
  return [3, 1].map(sharing).find((index) => index >= 0) ?? PREPRINTED.length - 1;
}

function lineKeys(lines: readonly Line[]): Stroke[] {
  const keys: Stroke[] = [];
  let at = 0;
  let above: string | undefined;
  for (const line of lines.toSorted((a, b) => homeOf(a) - homeOf(b))) {
    const home = homeOf(line);
    const tag = line.tag.toLowerCase();
    const usable = home > at || above === undefined;
    if (usable && PREPRINTED[home]?.tag === line.tag) keys.push('\n'.repeat(home - at));
    else if (home > at) keys.push('\n'.repeat(home - at - 1), `\t${tag}\t`);
    else if (above === tag) keys.push({ chord: 'Alt+Enter' });
    else keys.push({ chord: 'Shift+Enter' }, `${tag}\t`);
    keys.push(...line.data.split(/(‡)/).map((text) => (text === '‡' ? { chord: 'ControlOrMeta+d' } : text)));
    [at, above] = [home, tag];
  }
  return keys;
}

/** Enter goes to the next box, and `#14=` to any. */
function boxKeys(boxes: Boxes, filled: Boxes): Stroke[] {
  let at = 1;
  const keys = Object.entries(boxes)
    .filter(([id, value]) => value !== filled[id])
    .map(([id, value]) => {
      const steps = Number(id) - at;
      at = Number(id);
      return (steps <= id.length + 2 ? '\n'.repeat(steps) : `#${id}=`) + value;
    });
  return keys.length > 0 ? [{ chord: 'ControlOrMeta+b' }, ...keys] : [];
}

/** They end by turning to the next sheet. */
export function keysFor({ sheet: { lines, boxes }, filled }: Keying): Stroke[] {
  const fill = Object.keys(filled).length > 0 ? [{ chord: 'Alt+b' }] : [];
  return [...lineKeys(lines), ...fill, ...boxKeys(boxes, filled), { chord: 'ControlOrMeta+Enter' }];
}
