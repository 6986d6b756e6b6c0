import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { narrate } from '../../../text/narration.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { playerCommands, shareOfStep, stepInterval, stepOfShare, usePlayback, type Transport } from './transport.ts';
import './player.css';

interface Props {
  indexed: IndexedTree;
  transport: Transport;
  /** Further controls, at the end of the row. */
  children?: ReactNode;
}

/** The buttons, the scrubber, and the sentence that tells each step. */
export function Player({ indexed, transport, children }: Props): ReactNode {
  usePlayback(transport);
  const { timeline, step, playing, log } = transport;
  const commands = playerCommands(transport);
  const { heading, sentence, working } = narrate(indexed, timeline, step);
  const notches = log ? 1000 : timeline.steps;
  return (
    <div className="player">
      <div className="player-controls">
        <CommandButton command={commands.start} icon={ChevronFirst} />
        <CommandButton command={commands.previous} icon={ChevronLeft} />
        <CommandButton command={commands.play} icon={playing ? Pause : Play} className="primary player-play">
          <span>{commands.play.label}</span>
        </CommandButton>
        <CommandButton command={commands.next} icon={ChevronRight} />
        <CommandButton command={commands.end} icon={ChevronLast} />
        <input
          type="range"
          data-scrubber
          aria-label="Step"
          aria-valuetext={heading}
          max={notches}
          value={Math.round(shareOfStep(transport, step) * notches)}
          onChange={({ target }) => transport.goTo(stepOfShare(transport, target.valueAsNumber / notches), false)}
        />
        {children}
      </div>
      {/* Steps that pass faster than they can be spoken are not announced. */}
      <div
        className="narration"
        data-testid="narration"
        aria-atomic
        aria-live={playing && stepInterval(transport) < 1000 ? 'off' : 'polite'}
      >
        <p>
          <strong>{heading}</strong> {sentence}
        </p>
        {working && (
          <p className="narration-working">
            Normalised among the gaps so far: <b>{working.normalised}</b>. Runs: <b>{working.runs}</b>
          </p>
        )}
      </div>
    </div>
  );
}
