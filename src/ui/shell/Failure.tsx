// What stands in for a part of the page that fails.
import { Component, type ReactNode } from 'react';
import { quoted } from '../../core/words.ts';
import { exploreLink, WELCOME } from '../../formats/links/exploreLink.ts';
import { useRoute } from '../../store/route.ts';
import { NOT_LOADED, NOT_LOADED_ERROR } from '../../text/failure.ts';
import { Button, LinkButton, TextButton } from '../widgets/Button.tsx';
import styles from './shell.module.css';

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

/**
 * Says that a view failed or, with `onLeave`, that a dialog did. The address is left alone, so reloading tries the same
 * link again.
 */
export function Failure({ error, onLeave }: { error: Error; onLeave?(): void }): ReactNode {
  const cause = error.name === NOT_LOADED_ERROR ? NOT_LOADED : 'This part of the app ran into a fault.';
  const Frame = onLeave ? 'div' : 'main';
  return (
    <Frame className={onLeave ? 'stack' : `card stack ${styles.deadEnd}`}>
      <p role="alert">{cause} Your link is unchanged.</p>
      <p className="hint">{error.message}</p>
      <div className="row wrap">
        <Button primary onClick={() => location.reload()}>
          Reload
        </Button>
        {onLeave ? (
          <Button onClick={onLeave}>Go back</Button>
        ) : (
          <LinkButton href={exploreLink(WELCOME)}>Go to Explore</LinkButton>
        )}
      </div>
    </Frame>
  );
}

/** A one-line failure message, for a part that the view can do without. */
export function SmallFailure({ part }: { part: string }): ReactNode {
  return (
    <p role="alert" className={styles.smallFailure}>
      {part} ran into a fault. <TextButton onClick={() => location.reload()}>Reload</TextButton>
    </p>
  );
}

export function NotFound(): ReactNode {
  const path = useRoute((route) => route.path);
  return (
    <main className={`card stack ${styles.deadEnd}`}>
      <p role="alert">This link is damaged: the app has no page called {quoted(path.join('/'))}.</p>
      <LinkButton primary href="#/explore">
        Go to Explore
      </LinkButton>
    </main>
  );
}
