import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { bringIntoView } from './bringIntoView';
import styles from './Form.module.css';

interface Labelled extends ComponentProps<'input'> {
  readonly label: string;
}

export function FormError({ id, children }: { readonly id?: string; readonly children?: string }): ReactNode {
  return (
    children && (
      <p ref={bringIntoView} id={id} role="alert" className={styles.error}>
        {children}
      </p>
    )
  );
}

export function TextField({ label, error, ...input }: Labelled & { readonly error?: string }): ReactElement {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={styles.label}>
        {label}
      </label>
      <input
        id={id}
        className={styles.input}
        autoComplete="off"
        aria-invalid={Boolean(error)}
        aria-describedby={error && `${id}error`}
        {...input}
      />
      <FormError id={`${id}error`}>{error}</FormError>
    </div>
  );
}

export function Choices({ legend, children }: { readonly legend: string; readonly children: ReactNode }): ReactElement {
  return (
    <fieldset className={styles.field}>
      <legend className={styles.label}>{legend}</legend>
      {children}
    </fieldset>
  );
}

/** A radio button, or with `type="checkbox"` a check box. */
export function Choice({ label, hint, ...input }: Labelled & { readonly hint?: string }): ReactElement {
  return (
    <label className={styles.choice}>
      <input type="radio" {...input} />
      <span>
        {label} <span className={styles.hint}>{hint}</span>
      </span>
    </label>
  );
}
