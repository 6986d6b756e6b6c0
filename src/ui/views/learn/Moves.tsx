import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { sameTree } from '../../../core/tree/tree.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import { lastMoveOf, movesFrom, plain, type Tree } from '../../../lessons/trees.ts';
import { travel } from '../../../store/stage/undo.ts';
import { Sketch } from '../../question/Sketch.tsx';
import { useTreeChanges } from '../../tree/edit/Builder.tsx';
import { LiveTree } from '../../tree/LiveTree.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { useStage } from '../../tree/useStage.ts';
import styles from './screen.module.css';

/** Long enough to watch a move and see its tree. */
const RETURN_MS = 1300;

/** A tree that makes the move that is pressed and then returns, over a tray that collects the results. */
function Collector({ start, onRight }: { start: Tree; onRight(): void }): ReactNode {
  const goals = useMemo(() => movesFrom(start), [start]);
  const stage = useStage();
  const [made, setMade] = useState<Tree>();
  const [found, setFound] = useState<Tree[]>([]);
  const [remark, setRemark] = useState('');
  useEffect(() => {
    if (!made) return;
    stage.setState({ held: true });
    const timer = setTimeout(() => travel(stage, 'past'), RETURN_MS);
    return () => clearTimeout(timer);
  }, [stage, made]);
  useTreeChanges((tree) => {
    const goal = goals.find((other) => sameTree(plain(other), tree));
    setMade(goal);
    if (!goal) return;
    if (found.includes(goal)) return setRemark('You have that one already.');
    setFound([...found, goal]);
    setRemark('');
    if (found.length + 1 === goals.length) onRight();
  });
  return (
    <div className={`card ${styles.moves}`}>
      <div className={styles.lessonTree}>
        <Figure matching={false} choiceLabel={(choice) => (goals[choice - 1] ? lastMoveOf(goals[choice - 1]) : '')} />
      </div>
      <div className={styles.movesTray}>
        {goals.map((_, i) => (i < found.length ? <Sketch key={i} tree={plain(found[i])} /> : <span key={i} />))}
      </div>
      <p role="status">
        Found: {found.length} of {goals.length}. {remark}
      </p>
    </div>
  );
}

export function Moves(props: { start: Tree; onRight(): void }): ReactNode {
  return (
    <LiveTree link={exploreLink(props.start, undefined, { ask: true })}>
      <Collector {...props} />
    </LiveTree>
  );
}
