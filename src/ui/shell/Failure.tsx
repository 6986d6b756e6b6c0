import type { ReactNode } from 'react';
import { exploreLink, WELCOME } from '../../formats/links/exploreLink.ts';
import { NOT_LOADED, NOT_LOADED_ERROR } from '../../text/failure.ts';
import { Button, LinkButton, TextButton } from '../widgets/Button.tsx';
import styles from './shell.module.css';

/** Says that a part of the app failed. The address is left alone, so reloading tries the same link again. */
export function Failure({ error, onLeave }: { error: Error; onLeave?(): void }): ReactNode {
  return (
    <>
      <p role="alert">
        {error.name === NOT_LOADED_ERROR ? NOT_LOADED : 'This part of the app ran into a fault.'} Your link is
        unchanged.
      </p>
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
    </>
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
