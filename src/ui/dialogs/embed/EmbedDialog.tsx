import { useState, type ReactNode } from 'react';
import { SPEEDS } from '../../../formats/links/options.ts';
import { explore } from '../../../store/explore.ts';
import { exploreAddress } from '../../../store/exploreRoute.ts';
import { isLocalAddress } from '../../../store/route.ts';
import { DATES_DROPPED, linkDropsDates } from '../../../store/treeLink.ts';
import { copy, runsFromFile, snippetOf } from '../../browser/copy.ts';
import { Button, LinkButton } from '../../widgets/Button.tsx';
import { Check } from '../../widgets/Check.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';

const SPEED_CHOICES = SPEEDS.map((speed) => [speed, `${speed}×`] as const);

/** Hands out the HTML that puts this tree's player in a course page. */
export default function EmbedDialog(): ReactNode {
  const { options, at, current } = explore.getState();
  const [autoplay, setAutoplay] = useState(true);
  const [loop, setLoop] = useState(false);
  const [speed, setSpeed] = useState(options.speed);
  // A tree that was built by hand is embedded to be played, and one stopped at a question to be asked.
  const ask = options.ask && at !== undefined;
  const address = exploreAddress({ autoplay, loop, speed, ask, embed: true, presenting: false, algorithm: false });
  return (
    <Dialog title="Embed in a course page">
      {address ? (
        <div className="stack">
          <Check checked={autoplay} onChange={setAutoplay}>
            Play at once
          </Check>
          <Check checked={loop} onChange={setLoop}>
            Start again at the end
          </Check>
          <span className="label" aria-hidden>
            Speed
          </span>
          <Segmented label="Speed" value={speed} choices={SPEED_CHOICES} onChange={setSpeed} />
          <textarea className="field" aria-label="HTML to paste" rows={5} readOnly value={snippetOf(address)} />
          {linkDropsDates(current!) && <p role="note">{DATES_DROPPED}</p>}
          {isLocalAddress() && (
            <p className="hint">
              {runsFromFile()
                ? 'The app is running from a file. Put that file in the same folder as your course page, under the same name.'
                : 'This address works only on this computer. Put the app on a web site first, and take the snippet from there.'}
            </p>
          )}
          <div className="row">
            <Button primary onClick={() => copy(snippetOf(address), 'Snippet')}>
              Copy the snippet
            </Button>
            <LinkButton href={address} target="_blank" rel="noreferrer">
              Preview
            </LinkButton>
          </div>
        </div>
      ) : (
        <Refusal>
          This tree is too large to go in a link, so it cannot be embedded. Export it as a picture or a GIF instead.
        </Refusal>
      )}
    </Dialog>
  );
}
