import { ChevronFirst, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_EDITED_LEAVES } from '../../../core/indexed/edits.ts';
import { goTo, stepBack, stepOn, togglePlay } from '../../../store/stage/player.ts';
import { canGrowByHand, shownOf, type StageState } from '../../../store/stage/state.ts';
import { shareOfStep, stepInterval, stepOfShare, transportOf } from '../../../store/stage/transport.ts';
import { selectedText } from '../../../text/caption.ts';
import { headingOf, narrate } from '../../../text/narration.ts';
import { CommandButton, useShortcuts } from '../../commands.tsx';
import { HandBar } from '../edit/HandBar.tsx';
import { useStage, useStageState } from '../useStage.ts';
import styles from './player.module.css';

function Buttons({ keyed }: { keyed: boolean }): ReactNode {
  const stage = useStage();
  const { atStart, atEnd, steps, playing } = useStageState((state) => {
    const { step, timeline } = transportOf(state);
    return { atStart: step === 0, atEnd: step === timeline.steps, steps: timeline.steps, playing: state.playing };
  });
  // Some clickers send ↑ and ↓, which scroll the page outside Present.
  const presenting = useStageState(({ options }) => options.presenting);
  const start = { label: 'Go to start', keys: ['Home'], disabled: atStart, run: () => goTo(stage, 0) };
  const previous = {
    label: 'Previous step',
    keys: ['ArrowLeft', 'PageUp', ...(presenting ? ['ArrowUp'] : [])],
    disabled: atStart,
    run: () => stepBack(stage),
  };
  const play = {
    label: playing ? 'Pause' : 'Play',
    keys: [' ', 'k'],
    disabled: steps === 0,
    run: () => togglePlay(stage),
  };
  const next = {
    label: 'Next step',
    keys: ['ArrowRight', 'PageDown', ...(presenting ? ['ArrowDown'] : [])],
    disabled: atEnd,
    run: () => stepOn(stage),
  };
  const end = { label: 'Go to end', keys: ['End'], disabled: atEnd, run: () => goTo(stage, steps) };
  useShortcuts(keyed ? [start, previous, play, next, end] : []);
  return (
    <>
      <CommandButton command={start} icon={ChevronFirst} />
      <CommandButton command={previous} icon={ChevronLeft} />
      <CommandButton command={play} icon={playing ? Pause : Play} primary className={styles.play} labelled />
      <CommandButton command={next} icon={ChevronRight} />
    </>
  );
}

function Scrubber(): ReactNode {
  const stage = useStage();
  const transport = useStageState(transportOf);
  const heading = useStageState((state) => headingOf(shownOf(state)));
  const { timeline, step, sweep } = transport;
  const notches = typeof sweep === 'string' ? 1000 : timeline.steps;
  const evenly = typeof sweep === 'string' ? transport : { ...transport, sweep: undefined };
  return (
    <input
      type="range"
      data-scrubber
      aria-label="Step"
      aria-valuetext={heading}
      max={notches}
      value={Math.round(shareOfStep(evenly, step) * notches)}
      onChange={({ target }) => goTo(stage, stepOfShare(evenly, target.valueAsNumber / notches))}
    />
  );
}

/** What is said to someone who is taking steps by hand, in place of the step's sentence. */
function remarkOf(state: StageState): string | undefined {
  if (!state.options.ask) return undefined;
  if (state.selected) return selectedText(state.current!.indexed, state.selected);
  return canGrowByHand(state)
    ? undefined
    : `This tree is too large to grow by hand. The limit is ${MAX_EDITED_LEAVES} leaves.`;
}

/** The sentence that tells each beat. `children` are said in its place. */
export function NarrationLine({ children }: { children?: ReactNode }): ReactNode {
  const shown = useStageState(shownOf);
  const { shape, refusal, remark, fast } = useStageState((state) => ({
    shape: state.options.shape,
    refusal: state.refusal,
    remark: remarkOf(state),
    fast: state.playing && stepInterval(transportOf(state)) < 1000,
  }));
  const { heading, sentence } = narrate(shown, shape);
  // A sentence that will pass before it can be spoken is not announced.
  const passing = fast || shown.beat === 'offer' || shown.beat === 'choose';
  return (
    <div className={styles.narration} data-testid="narration" aria-atomic aria-live={passing ? 'off' : 'polite'}>
      {refusal && <p role="alert">{refusal}</p>}
      {!refusal && (
        <p>
          {remark ?? children ?? (
            <>
              <strong>{heading}</strong> {sentence}
            </>
          )}
        </p>
      )}
    </div>
  );
}

interface Props {
  /** Whether it takes the arrow keys and Space, which on a page that scrolls are better left alone. */
  keyed?: boolean;
  /** Said in place of the step's sentence. */
  intro?: ReactNode;
  /** Further controls, at the end of the row. */
  children?: ReactNode;
}

/** The buttons, the scrubber, the sentence that tells each step and, in Ask, the tools for taking one. */
export function Player({ keyed = false, intro, children }: Props): ReactNode {
  const ask = useStageState(({ options }) => options.ask);
  return (
    <div className={styles.player}>
      {/* It takes its room from the tree, so the buttons below stay under the finger. */}
      {ask && <HandBar />}
      <div className={`unprinted row ${styles.controls}`}>
        <Buttons keyed={keyed} />
        <Scrubber />
        {children}
      </div>
      <NarrationLine>{intro}</NarrationLine>
    </div>
  );
}
