import { useState, type ReactNode } from 'react';
import type { Solution } from '../../exercises/kind.ts';
import { MOST_LISTED } from '../../exercises/kinds/histories.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { LensFigure } from '../tree/lens/LensFigure.tsx';
import { Evolution } from '../tree/player/Evolution.tsx';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import { Button } from '../widgets/Button.tsx';
import { Described } from './Described.tsx';
import styles from './solution.module.css';

/** A tree with its permutation or partition, ready to play or under a lens. Of several histories, any can be chosen. */
export function SolutionFigure({ model, trees, lens }: Solution): ReactNode {
  const [chosen, setChosen] = useState(0);
  const link = treeLink(model, trees[chosen], { lens });
  return (
    <>
      {trees.length > 1 && (
        <div className={`row ${styles.histories}`} role="group" aria-label="The histories">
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
      {lens ? <LensFigure link={link} /> : <Evolution link={link} />}
      <Described tree={trees[chosen]} />
    </>
  );
}
