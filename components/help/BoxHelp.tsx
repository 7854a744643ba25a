import { memo, type ReactElement } from 'react';
import type { Rules } from '../../src/record/format';
import { boxChoices, type Box } from '../../src/worksheet/boxes/boxTable';
import styles from '../FieldHelp.module.css';
import { Terms } from './Terms';

const MOST_CODES_LISTED = 20;

const MARKS = [
  ['X', 'Yes'],
  ['-', 'No, whatever the lines say'],
] as const;

export const BoxHelp = memo(function BoxHelp({
  box,
  rules,
}: {
  readonly box: Box;
  readonly rules: Rules;
}): ReactElement {
  const codes = [...(boxChoices(box, rules) ?? [])].map(([code, name]) => [code.toUpperCase(), name] as const);
  return (
    <>
      <h2>
        {/\d/.test(box.id) && <span className={styles.tag}>{box.id}</span>} {box.label}
      </h2>
      <p>{box.help}</p>
      {codes.length > MOST_CODES_LISTED ? (
        <p>Type the name to find its code, or press Space for the whole list.</p>
      ) : (
        <Terms title="Codes" terms={box.kind === 'flag' ? MARKS : codes} />
      )}
      {box.kind !== 'text' && (
        <p className={styles.aside}>An empty box is derived where the lines tell. What you type always wins.</p>
      )}
    </>
  );
});
