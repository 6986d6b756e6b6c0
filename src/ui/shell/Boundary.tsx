import { Component, type ReactNode } from 'react';

interface Props {
  /** When this value changes, the error is cleared and the children are rendered again. */
  resetOn: unknown;
  fallback(error: Error): ReactNode;
  children: ReactNode;
}

interface State {
  error?: Error;
  resetOn?: unknown;
}

/** Catches a part of the page that throws, or whose code fails to load. React offers this to classes only. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  }

  static getDerivedStateFromProps({ resetOn }: Props, state: State): State | null {
    return resetOn === state.resetOn ? null : { error: undefined, resetOn };
  }

  override render(): ReactNode {
    return this.state.error ? this.props.fallback(this.state.error) : this.props.children;
  }
}
