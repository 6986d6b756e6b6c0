import { Code, Hand } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { explore, useExplore } from '../../../store/explore.ts';
import { setOptions } from '../../../store/stage/state.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { Player } from '../../tree/player/Player.tsx';
import { StageCard } from '../../tree/stage/StageCard.tsx';
import { ASK } from './commands.ts';
import { Speed } from './Speed.tsx';
import styles from './explore.module.css';

const Algorithm = lazy(() => import('./algorithm/Algorithm.tsx'));

const SHAPE_INTRO = 'With its levels forgotten, only the shape is left: a classical Schröder tree.';

interface Props {
  /** What the top line says, if not what the tree is. */
  intro?: ReactNode;
  /** Said in place of the step's sentence, while the tree rests unlit. */
  opening?: ReactNode;
  scale?: number;
  /** For a frame in another page, which has only the player and must not trap the wheel. */
  embedded?: boolean;
  /** Further buttons for the player's row. */
  children?: ReactNode;
}

/** The tree, its player and its algorithm. */
export function TreeWithPlayer({ intro, opening, scale, embedded, children }: Props): ReactNode {
  const { shape, algorithm, ask } = useExplore((state) => state.options);
  const toggleAlgorithm = {
    label: `${algorithm ? 'Hide' : 'Show'} algorithm`,
    keys: ['a'],
    run: () => setOptions(explore, { algorithm: !algorithm }),
  };
  useShortcuts(embedded ? [] : [toggleAlgorithm, ASK]);
  return (
    <>
      <div className={styles.treeColumn}>
        <StageCard
          scale={scale}
          plain={Boolean(opening)}
          intro={shape ? SHAPE_INTRO : intro}
          wheel={embedded ? 'page' : 'zoom'}
        />
        <section className="card" aria-label="The evolution">
          <Player keyed intro={shape ? undefined : opening}>
            {!embedded && (
              <>
                <Speed />
                <CommandButton command={ASK} icon={Hand} worded pressed={ask}>
                  <span>Ask</span>
                </CommandButton>
                <CommandButton command={toggleAlgorithm} icon={Code} worded lit={algorithm}>
                  <span>Algorithm</span>
                </CommandButton>
              </>
            )}
            {children}
          </Player>
        </section>
      </div>
      <Suspense fallback={<div className={styles.algorithm} />}>
        {algorithm && !embedded && <Algorithm className={`card ${styles.algorithm}`} />}
      </Suspense>
    </>
  );
}
