import { ChevronFirst, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Narration } from '../../../text/narration.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { playerCommands, shareOfStep, stepInterval, stepOfShare, usePlayback, type Transport } from './transport.ts';
import './player.css';

interface Props {
  transport: Transport;
  narration: Narration;
  /** Said in place of the narration's sentence. */
  remark?: ReactNode;
  /** Whether the sentence is about to change, so that a screen reader waits for the last one. */
  passing?: boolean;
  /** Further controls, at the end of the row, and under the sentence. */
  children?: ReactNode;
  below?: ReactNode;
}

/** The buttons, the scrubber, and the sentence that tells each step. */
export function Player({
  transport,
  narration: { heading, sentence },
  remark,
  passing,
  children,
  below,
}: Props): ReactNode {
  usePlayback(transport);
  const { timeline, step, playing, sweep } = transport;
  const commands = playerCommands(transport);
  const notches = typeof sweep === 'string' ? 1000 : timeline.steps;
  const evenly = typeof sweep === 'string' ? transport : { ...transport, sweep: undefined };
  return (
    <div className="player">
      <div className="player-controls">
        <CommandButton command={commands.start} icon={ChevronFirst} />
        <CommandButton command={commands.previous} icon={ChevronLeft} />
        <CommandButton command={commands.play} icon={playing ? Pause : Play} className="primary player-play">
          <span>{commands.play.label}</span>
        </CommandButton>
        <CommandButton command={commands.next} icon={ChevronRight} />
        <input
          type="range"
          data-scrubber
          aria-label="Step"
          aria-valuetext={heading}
          max={notches}
          value={Math.round(shareOfStep(evenly, step) * notches)}
          onChange={({ target }) => transport.goTo(stepOfShare(evenly, target.valueAsNumber / notches), false)}
        />
        {children}
      </div>
      {/* Steps that pass faster than they can be spoken are not announced. */}
      <div
        className="narration"
        data-testid="narration"
        aria-atomic
        aria-live={passing || (playing && stepInterval(transport) < 1000) ? 'off' : 'polite'}
      >
        {remark ?? (
          <p>
            <strong>{heading}</strong> {sentence}
          </p>
        )}
      </div>
      {below}
    </div>
  );
}
