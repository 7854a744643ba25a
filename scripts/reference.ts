// The manual's reference pages, made from the tables that the app itself reads.
import type { Rules } from '../src/record/format';
import type { FieldRule, IndicatorRule } from '../src/rules/fieldRule';
import { fieldRules } from '../src/rules/rulebook';
import { patternOf } from '../src/print/blank/patterns';
import { boxChoices, BOXES, type Box } from '../src/worksheet/boxes/boxTable';
import { MNEMONICS } from '../src/worksheet/mnemonics';

const GENERATED = 'This page is generated from the rules by `npm run reference`.';
const MOST_CODES_LISTED = 20;

function table(columns: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [columns, columns.map(() => '---'), ...rows].map(line).join('\n');
}

const code = (text: string): string => (text ? `\`${text.replaceAll(' ', '_')}\`` : '');
const page = (...parts: string[]): string => `${parts.join('\n\n')}\n`;

function boxCodes(box: Box): string {
  const choices = [...(boxChoices(box, 'marc2') ?? [])];
  if (choices.length > MOST_CODES_LISTED) return `${choices.length} codes, picked by name`;
  return box.kind === 'flag' ? '`X` yes' : choices.map(([key, name]) => `${code(key)} ${name}`).join('; ');
}

function mnemonicsPage(): string {
  const mnemonics = [...MNEMONICS.values()].map((each) => [
    code(each.name),
    each.tag,
    each.meaning,
    each.yes?.meaning ?? '',
    patternOf(each).replace(/\$|#|--/g, code),
  ]);
  return page(
    '# Mnemonics and boxes',
    `${GENERATED} [Tags](../tags.md) explains the short forms and the letters that may follow.`,
    '## Mnemonics',
    table(['Mnemonic', 'MARC II tag', 'Meaning', 'With `X`', 'Parts'], mnemonics),
    '## Boxes',
    table(
      ['Box', 'Name', 'Meaning', 'MARC II codes'],
      BOXES.map((box) => [box.id, box.label, box.help, boxCodes(box)]),
    ),
  );
}

function indicator(rule?: IndicatorRule): string {
  if (!rule || rule.unused) return '';
  const values = Object.entries(rule.values);
  const isCount = /nonfiling/i.test(rule.name) && values.length > 2;
  return `${rule.name}: ${isCount ? '`0` to `9`' : values.map(([value, name]) => `${code(value)} ${name}`).join('; ')}`;
}

function fieldRow({ tag, name, repeatable, ind1, ind2, subfields }: FieldRule): string[] {
  const inUse = Object.entries(subfields).filter(([, { obsolete }]) => !obsolete);
  const lettersFirst = [...inUse.filter(([key]) => key > '9'), ...inUse.filter(([key]) => key <= '9')];
  return [
    tag,
    repeatable ? `${name} (R)` : name,
    indicator(ind1),
    indicator(ind2),
    lettersFirst.map(([key, each]) => `‡${key} ${each.name}${each.repeatable ? ' (R)' : ''}`).join('; '),
  ];
}

function fieldsPage(title: string, rules: Rules): string {
  const fields = [...fieldRules(rules).values()].sort((a, b) => a.tag.localeCompare(b.tag));
  const obsolete = fields.filter((field) => field.obsolete).map(({ tag }) => tag);
  return page(
    `# ${title} fields`,
    `${GENERATED} (R) marks what may repeat, and \`_\` is a blank.`,
    table(
      ['Tag', 'Field', 'First indicator', 'Second indicator', 'Subfields'],
      fields.filter((field) => !field.obsolete).map(fieldRow),
    ),
    ...(obsolete.length ? [`These tags were once valid, and draw a warning: ${obsolete.join(', ')}.`] : []),
  );
}

/** Each page of docs/reference, by its file name. */
export function referencePages(): Record<string, string> {
  return {
    'mnemonics.md': mnemonicsPage(),
    'marc2-fields.md': fieldsPage('MARC II', 'marc2'),
    'marc21-fields.md': fieldsPage('MARC 21', 'marc21'),
  };
}
