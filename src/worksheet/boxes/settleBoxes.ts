import type { Rules } from '../../record/format';
import type { Problem } from '../../record/problem';
import type { BoxReading } from '../compiled';
import { boxesFor, type Box } from './boxTable';
import type { Told } from './derivedBoxes';
import { boxName } from './typedBoxes';

const DEFAULTS: Told = { status: 'N', type: 'A', level: 'M', 11: 'N', 14: 'XX' };

function contradicts(box: Box, value: string, told: string): boolean {
  // The collation may not name every kind of illustration, and a second date may come from the book itself.
  if (box.kind === 'codes') return [...told].some((code) => !value.includes(code)) && value.length < (box.width ?? 4);
  return told !== '' && told !== 'XX' && told !== value;
}

function contradiction(box: Box, value: string, told: string): Problem {
  const say = (each: string): string => (box.kind === 'flag' ? (each ? 'yes' : 'no') : each || 'none');
  return {
    rule: 'box-against-lines',
    severity: 'warning',
    message: `${boxName(box)} says ${say(value)}, but the lines give ${say(told)}. The box is used.`,
    tag: '008',
    place: { box: box.id },
    fix: { label: 'Follow the lines', edits: [{ kind: 'box', box: box.id, value: '' }] },
  };
}

interface Evidence {
  readonly typed: ReadonlyMap<string, string>;
  /** What a keyed leader or 008 holds. A filled box replaces it without comment. */
  readonly held: Told;
  readonly told: Told;
  readonly entered: string;
}

/** Each box's value: what was typed in it, else what the lines tell, else its default. */
export function settleBoxes(rules: Rules, evidence: Evidence, problems: Problem[]): Record<string, BoxReading> {
  const { typed, held, told, entered } = evidence;
  const defaults: Told = { ...DEFAULTS, entered, 11: typed.get('12') ? 'S' : 'N' };
  const readings: Record<string, BoxReading> = {};
  for (const box of boxesFor(rules)) {
    const { id } = box;
    const value = typed.get(id);
    const fromLines = id in held ? undefined : told[id];
    readings[id] = { value: value ?? held[id] ?? fromLines ?? defaults[id] ?? '', derived: value === undefined };
    if (value !== undefined && fromLines !== undefined && contradicts(box, value, fromLines)) {
      problems.push(contradiction(box, value, fromLines));
    }
  }
  return readings;
}
