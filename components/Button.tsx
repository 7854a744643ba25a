import type { ComponentProps, ReactElement } from 'react';
import styles from './Button.module.css';

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'plain' | 'primary' | 'quiet';
  readonly small?: boolean;
}

export function Button({ variant = 'plain', small, className, ...props }: ButtonProps): ReactElement {
  const classes = [styles.button, styles[variant], small && styles.small, className];
  return <button type="button" className={classes.filter(Boolean).join(' ')} {...props} />;
}
