import type { Rules } from '../../record/format';
import type { FieldRule } from '../../rules/fieldRule';
import { fieldRules } from '../../rules/rulebook';
import type { Line } from '../worksheet';
import { readKeyedText, type KeyedText } from './keyedText';
import { literalParts } from './literalParts';
import { mnemonicParts } from './mnemonicParts';
import { mnemonicRule } from './mnemonicRule';
import type { Parts } from './part';
import { readTagCell, type TagCell } from './tagCell';

/** All that a line says by itself, before the lines around it are looked at. */
export interface ReadLine extends Parts {
  readonly line: Line;
  readonly rules: Rules;
  /** Absent when the tag is blank or unknown. */
  readonly cell?: TagCell;
  readonly rule?: FieldRule;
  readonly keyed: KeyedText;
  readonly preprinted: boolean;
}

function read(line: Line, rules: Rules): ReadLine {
  const cell = readTagCell(line.tag, fieldRules(rules));
  const mnemonic = cell?.spelling?.mnemonic;
  const rule = cell && (mnemonic ? mnemonicRule(cell.tag, rules) : fieldRules(rules).get(cell.tag));
  const keyed = readKeyedText(line.data);
  const plain = { line, rules, cell, rule, keyed, preprinted: !line.data.trim(), parts: [], remarks: [] };
  if (!cell || cell.control || plain.preprinted) return plain;
  return { ...plain, ...(mnemonic ? mnemonicParts(keyed, cell, mnemonic, rule, rules) : literalParts(keyed, rule)) };
}

// Lines are immutable, so a keystroke reads one line again and no more.
const cache = new WeakMap<Line, ReadLine>();

export function readLine(line: Line, rules: Rules): ReadLine {
  const known = cache.get(line);
  if (known?.rules === rules) return known;
  const fresh = read(line, rules);
  cache.set(line, fresh);
  return fresh;
}
