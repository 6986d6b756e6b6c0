import type { ReactNode } from 'react';
import { exploreLink, WELCOME } from '../../formats/links/exploreLink.ts';
import { useRoute } from '../../store/route.ts';
import { NOT_LOADED, NOT_LOADED_ERROR } from '../../text/failure.ts';
import { quoted } from '../../text/words.ts';
import { Button, LinkButton, TextButton } from '../widgets/Button.tsx';
import styles from './shell.module.css';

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
