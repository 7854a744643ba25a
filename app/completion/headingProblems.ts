import { checkKeyedHeadings, rewrite } from '../../src/io/headings/keyedHeadings';
import type { References } from '../../src/io/headings/references';
import { replaceHeading } from '../../src/io/headings/replaceHeading';
import { termText } from '../../src/io/headings/term';
import type { Problem } from '../../src/record/problem';
import type { Worksheet } from '../../src/worksheet/worksheet';

/** A warning for each heading that a list refuses. Its fix is the first replacement; any others come as notes. */
export function headingProblems(sheet: Worksheet, references: References): Problem[] {
  return checkKeyedHeadings(sheet, references).flatMap((finding): Problem[] => {
    const { rule, severity, message, tag, place, use } = finding;
    const [first, ...others] = use.flatMap((term) => {
      const changed = replaceHeading(finding, term, sheet.rules);
      const name = `“${termText(term)}”`;
      return changed ? { name, fix: { label: `Use ${name}`, edits: rewrite(finding, changed) } } : [];
    });
    return [
      { rule, severity, message, tag, place, fix: first?.fix },
      ...others.map(({ name, fix }): Problem => {
        return { rule, severity: 'note', message: `The list also gives ${name}.`, tag, place, fix };
      }),
    ];
  });
}
