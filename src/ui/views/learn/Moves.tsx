import { useMemo, useState, type ReactNode } from 'react';
import { indexTree } from '../../../core/indexed/indexedTree.ts';
import { leafCount, sameTree, type RankedTree } from '../../../core/tree/tree.ts';
import { leaves } from '../../../text/words.ts';
import { Builder } from '../../tree/edit/Builder.tsx';
import type { MovesAsk } from './lesson.ts';
import { Sketch } from './Sketch.tsx';
import { movesFrom, plain } from './trees.ts';

/** A builder, over a tray that fills with the trees one move on from the first. */
export function Moves({ ask, onRight }: { ask: MovesAsk; onRight(): void }): ReactNode {
  const start = useMemo(() => plain(ask.tree), [ask]);
  const goals = useMemo(() => movesFrom(ask.tree), [ask]);
  const [tree, setTree] = useState(start);
  const [found, setFound] = useState<number[]>([]);
  const [remark, setRemark] = useState('Each tree you find lands here.');
  const indexed = useMemo(() => indexTree('strong', tree), [tree]);

  const onChange = (built: RankedTree): void => {
    setTree(built);
    const isBuilt = (other: RankedTree): boolean => sameTree(other, built);
    const goal = goals.map(plain).findIndex(isBuilt);
    const extra = leafCount(built) - leafCount(start);
    if (isBuilt(start)) {
      const splitsFound = goals.slice(0, -1).every((_, i) => found.includes(i));
      setRemark(splitsFound ? 'You have split every leaf. What is the other move?' : 'Now try a different move.');
    } else if (extra > 1) setRemark(`That is ${leaves(leafCount(built))}: more than one move. Press Take back.`);
    else if (goal < 0) setRemark('That is not one move on from the first tree. Undo (↶) leads back to it.');
    else if (found.includes(goal)) setRemark('You have that one already. Press Take back and try another.');
    else {
      setFound([...found, goal]);
      setRemark(`That is ${found.length + 1} of ${goals.length}. Press Take back, then try another move.`);
      if (found.length + 1 === goals.length) onRight();
    }
  };
  return (
    <div className="moves card">
      <div className="moves-tray">
        {goals.map((_, i) => (i < found.length ? <Sketch key={i} tree={goals[found[i]]} /> : <span key={i} />))}
      </div>
      <p role="status">{remark}</p>
      <Builder indexed={indexed} onChange={onChange} />
    </div>
  );
}
