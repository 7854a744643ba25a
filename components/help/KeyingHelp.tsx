import type { ReactElement } from 'react';
import styles from '../FieldHelp.module.css';
import { Terms } from './Terms';

const DELIMITERS = [
  ['$', 'The next element of the field'],
  ['$$', 'Skips an element'],
  ['#', 'The next part of an imprint or series'],
  ['--', 'A subject subdivision'],
  ['$b', 'A subfield by its code, with a space after it'],
  ['\\$', 'A plain dollar sign'],
] as const;

export function KeyingHelp(): ReactElement {
  return (
    <>
      <h2>Keying a card</h2>
      <p>
        Give each line a tag: a mnemonic (MPS), a number (100 1), or words to look one up by (subject person). Lines
        left empty are ignored.
      </p>
      <figure className={styles.example} aria-label="Example">
        <span className={styles.tag}>IMP</span> <span>Boston, # Little, Brown, # 1962.</span>
      </figure>
      <Terms title="Delimiters" terms={DELIMITERS} />
      <p className={styles.aside}>Put the cursor in a tagged line or a box to see its help here.</p>
    </>
  );
}
