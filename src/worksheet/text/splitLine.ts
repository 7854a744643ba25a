import type { Rules } from '../../record/format';
import type { IndicatorRule } from '../../rules/fieldRule';
import { fieldRules } from '../../rules/rulebook';
import { readTagCell } from '../line/tagCell';
import { isKnownTag } from '../suggestTags';

/** Stands for a blank tag cell, since an indented line would continue the one above. */
export const NO_TAG = '-';

function allows(rule: IndicatorRule | undefined, value: string | undefined): boolean {
  return value === undefined || value === ' ' || value in { ...rule?.values, ...rule?.obsolete };
}

/** True when these words make a tag cell with nothing doubtful in it. */
function isWholeCell(words: string, rules: Rules): boolean {
  const cell = readTagCell(words, fieldRules(rules));
  if (!cell || cell.spelling) return cell !== undefined;
  const rule = fieldRules(rules).get(cell.tag);
  return rule ? allows(rule.ind1, cell.ind1) && allows(rule.ind2, cell.ind2) : /^\d{3} [\d_#\\]{2}$/.test(words);
}

function cellEnd(text: string, rules: Rules): number {
  const [tab, gap] = [text.indexOf('\t'), text.indexOf('  ')];
  const startsWithTag = isKnownTag(/^\S+/.exec(text)?.[0] ?? '', rules);
  for (const end of [tab, gap]) if (end >= 0 && isKnownTag(text.slice(0, end), rules)) return end;
  if (tab >= 0 && (tab < 24 || !startsWithTag)) return tab;
  if (gap >= 0 && gap < 24 && !startsWithTag) return gap;
  const ends = [...text.matchAll(/\S+/g)].slice(0, 8).map((word) => word.index + word[0].length);
  // Indicators are one word, so that the 1 of "245 1 2 plays" stays with the tag and the 2 with the title.
  const most = /^\d/.test(text) ? 2 : ends.length;
  return ends.slice(0, most).findLast((end) => isWholeCell(text.slice(0, end), rules)) ?? ends[0] ?? 0;
}

/** One line of worksheet text as its tag cell and data. */
export function splitLine(text: string, rules: Rules): { tag: string; data: string } {
  const end = cellEnd(text, rules);
  const tag = text.slice(0, end).trim();
  const rest = text.slice(end);
  // Blanks count in a control field, so only the separator is dropped.
  const data = readTagCell(tag, fieldRules(rules))?.control ? rest.replace(/^(?: *\t+| {1,2})/, '') : rest.trim();
  return { tag: tag === NO_TAG ? '' : tag, data };
}
