import { useMemo, useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { narrate } from '../../../text/narration.ts';
import { Figure } from '../stage/Figure.tsx';
import { Player } from './Player.tsx';
import type { Transport } from './transport.ts';
import { useBeats } from './useBeats.ts';
import '../../question/question.css';

/** A finished tree with its own player, which waits to be started. The figure's height is the CSS variable `--figure`. */
export function Evolution({ indexed }: { indexed: IndexedTree }): ReactNode {
  const timeline = useMemo(() => timelineOf(indexed), [indexed]);
  const [moved, setMoved] = useState<{ of: IndexedTree; step: number; playing: boolean }>();
  const { step, playing } = moved?.of === indexed ? moved : { step: timeline.steps, playing: false };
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
