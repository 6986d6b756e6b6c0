import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { indexTree } from '../../../core/indexed/indexedTree.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { useBeats } from '../../tree/player/useBeats.ts';
import { Figure } from '../../tree/stage/Figure.tsx';
import type { MovesAsk } from './lesson.ts';
import { Sketch } from './Sketch.tsx';
import { movesFrom, plain, type Tree } from './trees.ts';
import { lastMoveOf } from './words.ts';

/** Long enough to watch a move and see its tree. */
const RETURN_MS = 1300;

/** A tree that makes the move that is pressed and then returns, over a tray that collects the results. */
export function Moves({ ask, onRight }: { ask: MovesAsk; onRight(): void }): ReactNode {
  const goals = useMemo(() => movesFrom(ask.tree), [ask]);
  const [made, setMade] = useState<Tree>();
  const [found, setFound] = useState<Tree[]>([]);
  const [remark, setRemark] = useState('');
  useEffect(() => {
    if (!made) return;
    const timer = setTimeout(() => setMade(undefined), RETURN_MS);
    return () => clearTimeout(timer);
  }, [made]);
  const indexed = useMemo(() => indexTree('strong', plain(made ?? ask.tree)), [made, ask]);
  const timeline = useMemo(() => timelineOf(indexed), [indexed]);
  const transport = { timeline, step: timeline.steps, playing: false, speed: 1, goTo() {} };
  const { beat, look } = useBeats(indexed, transport, { grown: made && indexed.tree });

  const choose = (choice: number): void => {
    const goal = goals[choice - 1];
    setMade(goal);
    if (found.includes(goal)) return setRemark('You have that one already.');
    setFound([...found, goal]);
    setRemark('');
    if (found.length + 1 === goals.length) onRight();
  };
  return (
    <div className="moves card">
      <div className="question-figure">
        <Figure
          indexed={indexed}
          matching={false}
          {...look}
          offer={made && beat === 'ask' ? { ...look.offer!, open: false } : look.offer}
          onChoose={choose}
          choiceLabel={(choice) => lastMoveOf(goals[choice - 1])}
        />
      </div>
      <div className="moves-tray">
        {goals.map((_, i) => (i < found.length ? <Sketch key={i} tree={found[i]} /> : <span key={i} />))}
      </div>
      <p role="status">
        Found: {found.length} of {goals.length}. {remark}
      </p>
    </div>
  );
}
