import type { ReactElement, ReactNode } from 'react';
import styles from '../FieldHelp.module.css';

interface TermsProps {
  readonly title: string;
  readonly terms: readonly (readonly [term: string, meaning: ReactNode])[];
  /** The term that the line has now. */
  readonly current?: string;
}

/** A titled list of codes and what they mean. */
export function Terms({ title, terms, current }: TermsProps): ReactElement | null {
  if (terms.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <dl className={styles.terms}>
        {terms.map(([term, meaning]) => (
          <div key={term} aria-current={term === current || undefined}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
