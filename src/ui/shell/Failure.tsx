import type { ReactNode } from 'react';
import { exploreLink, WELCOME } from '../../formats/links/exploreLink.ts';
import { isNotLoaded, NOT_LOADED } from '../../text/failure.ts';

/** Says that a part of the app failed. The address is left alone, so reloading tries the same link again. */
export function Failure({ error, onLeave }: { error: Error; onLeave?(): void }): ReactNode {
  return (
    <>
      <p role="alert">
        {isNotLoaded(error) ? NOT_LOADED : 'This part of the app ran into a fault.'} Your link is unchanged.
      </p>
      <p className="hint">{error.message}</p>
      <div className="row wrap">
        <button type="button" className="button primary" onClick={() => location.reload()}>
          Reload
        </button>
        {onLeave ? (
          <button type="button" className="button" onClick={onLeave}>
            Go back
          </button>
        ) : (
          <a className="button" href={exploreLink(WELCOME)}>
            Go to Explore
          </a>
        )}
      </div>
    </>
  );
}

/** The same in one line, for a part that the view can do without. */
export function SmallFailure({ part }: { part: string }): ReactNode {
  return (
    <p role="alert" className="small-failure">
      {part} ran into a fault.{' '}
      <button type="button" className="text-button" onClick={() => location.reload()}>
        Reload
      </button>
    </p>
  );
}
