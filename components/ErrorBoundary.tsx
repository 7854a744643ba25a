import { Component, type ReactNode } from 'react';
import { Button } from './Button';
import styles from './ErrorBoundary.module.css';

interface Props {
  /** What stands inside, as a sentence would start: "The card". */
  readonly name: string;
  /** When this changes, what failed is tried again. */
  readonly retryOn?: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly fault?: string;
}

/** Keeps a fault in one panel from taking the rest of the screen with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: String(error) };
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.fault && before.retryOn !== this.props.retryOn) this.setState({ fault: undefined });
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    return (
      <div role="alert" className={styles.fault}>
        <p>{this.props.name} could not be shown. What you keyed is not affected.</p>
        <small>{this.state.fault}</small>
        <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>
      </div>
    );
  }
}
