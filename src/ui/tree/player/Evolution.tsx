import { useMemo, useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { prefersStillness } from '../../../store/theme.ts';
import { narrate } from '../../../text/narration.ts';
import { Figure } from '../stage/Figure.tsx';
import { Player } from './Player.tsx';
import type { Transport } from './transport.ts';
import { useBeats } from './useBeats.ts';
import '../../question/question.css';

interface Props {
  indexed: IndexedTree;
  /** Plays at once, unless the user prefers stillness. Otherwise the finished tree is shown. */
  autoplay?: boolean;
  /** How many of the last steps `autoplay` plays, if not all. */
  lastSteps?: number;
}

/** A tree with its own player. The figure's height is the CSS variable `--figure`. */
export function Evolution({ indexed, autoplay = false, lastSteps = Infinity }: Props): ReactNode {
  const timeline = useMemo(() => timelineOf(indexed), [indexed]);
  const [moved, setMoved] = useState<{ of: IndexedTree; step: number; playing: boolean }>();
  const plays = autoplay && !prefersStillness();
  const { step, playing } =
    moved?.of === indexed ? moved : { step: Math.max(0, timeline.steps - (plays ? lastSteps : 0)), playing: plays };
  const transport: Transport = {
    timeline,
    step,
    playing,
    speed: 1,
    goTo: (step, playing) => setMoved({ of: indexed, step, playing }),
  };
  const { beat, look } = useBeats(indexed, transport);
  return (
    <div className="evolution">
      <div className="question-figure">
        <Figure indexed={indexed} {...look} />
      </div>
      <Player transport={transport} narration={narrate({ indexed, timeline, step }, beat)} passing={beat !== 'grow'} />
    </div>
  );
}
