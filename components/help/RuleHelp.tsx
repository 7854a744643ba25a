import { memo, type ReactElement } from 'react';
import type { FieldRule, IndicatorRule } from '../../src/rules/fieldRule';
import styles from '../FieldHelp.module.css';
import { Terms } from './Terms';

function Indicator(props: {
  readonly which: string;
  readonly rule?: IndicatorRule;
  readonly value?: string;
}): ReactElement | null {
  const { which, rule, value } = props;
  if (!rule || rule.unused) return null;
  const terms = Object.entries(rule.values)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([code, meaning]) => [code === ' ' ? '_' : code, meaning] as const);
  return <Terms title={`${which} indicator: ${rule.name}`} terms={terms} current={value} />;
}

/** A field's rule. `numeric` ("100 10") says which indicator values to mark. */
export const RuleHelp = memo(function RuleHelp(props: {
  readonly rule: FieldRule;
  readonly numeric: string;
}): ReactElement {
  const { rule, numeric } = props;
  const subfields = Object.entries(rule.subfields)
    .filter(([, { obsolete }]) => !obsolete)
    // An object lists its numeric keys first; a cataloger expects them last.
    .sort(([a], [b]) => Number(a <= '9') - Number(b <= '9'));
  return (
    <>
      <h2>
        <span className={styles.tag}>{rule.tag}</span> {rule.name}{' '}
        <small>{rule.obsolete ? 'obsolete' : rule.repeatable ? 'repeatable' : 'once only'}</small>
      </h2>
      {rule.help && <p>{rule.help}</p>}
      {rule.example && (
        <figure className={styles.example} aria-label="Example">
          <span className={styles.tag}>{rule.example.tag}</span> <span>{rule.example.data}</span>
        </figure>
      )}
      <Terms
        title="Subfields"
        terms={subfields.map(([code, { name, repeatable }]) => [
          `‡${code}`,
          <>
            {name} {repeatable && <small>repeats</small>}
          </>,
        ])}
      />
      <Indicator which="First" rule={rule.ind1} value={numeric[4]} />
      <Indicator which="Second" rule={rule.ind2} value={numeric[5]} />
    </>
  );
});
