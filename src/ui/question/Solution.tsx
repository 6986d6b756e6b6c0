import { useMemo, useState, type ReactNode } from 'react';
import { allHistories, MOST_LISTED } from '../../core/exercises/allHistories.ts';
import { isParameter, type Exercise } from '../../core/exercises/exercise.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { LensFigure } from '../tree/lens/LensFigure.tsx';
import { Evolution } from '../tree/player/Evolution.tsx';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import { Button } from '../widgets/Button.tsx';
import { Described } from './Described.tsx';
import './solution.css';

/** The tree with its permutation or partition, ready to play or under a parameter's lens. For a shape, any of its histories can be played. */
export function Solution({ exercise: { kind, model, tree } }: { exercise: Exercise }): ReactNode {
  const trees = useMemo(
    () => (kind === 'histories' ? allHistories(model, tree, MOST_LISTED + 1) : [tree]),
    [kind, model, tree],
  );
  const [chosen, setChosen] = useState(0);
  const link = treeLink(model, trees[chosen], { lens: isParameter(kind) ? kind : undefined });
  return (
    <>
      {trees.length > 1 && (
        <div className="question-histories" role="group" aria-label="The histories">
          {trees.slice(0, MOST_LISTED).map((history, i) => (
            <Button
              key={i}
              aria-label={`Show history ${i + 1}`}
              aria-pressed={i === chosen}
              onClick={() => setChosen(i)}
            >
              <Thumbnail tree={history} width={Math.max(100, 15 * history.gaps.length)} height={84} scale={0.75} />
            </Button>
          ))}
          {trees.length > MOST_LISTED && <p className="hint">These are the first {MOST_LISTED}.</p>}
        </div>
      )}
      {isParameter(kind) ? <LensFigure link={link} /> : <Evolution link={link} />}
      <Described tree={trees[chosen]} />
    </>
  );
}
