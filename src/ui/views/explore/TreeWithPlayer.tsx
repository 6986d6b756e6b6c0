import { Code, Hand } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { SPEEDS } from '../../../formats/links/options.ts';
import { explore, useExplore } from '../../../store/explore.ts';
import { toggleAsk } from '../../../store/stage/hand.ts';
import { setOptions } from '../../../store/stage/state.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { Player } from '../../tree/player/Player.tsx';
import { StageCard } from '../../tree/stage/StageCard.tsx';
import { asButton } from '../../widgets/Button.tsx';
import { Select } from '../../widgets/Select.tsx';
import styles from './explore.module.css';

const Algorithm = lazy(() => import('./algorithm/Algorithm.tsx'));

const SHAPE_INTRO = 'With its levels forgotten, only the shape is left: a classical Schröder tree.';

function PlayerTools(): ReactNode {
  const { speed, ask, algorithm } = useExplore((state) => state.options);
  // A link may ask for a speed between the usual ones.
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  const shift = (by: number) => (): void => setOptions(explore, { speed: speeds[speeds.indexOf(speed) + by] ?? speed });
  const slower = { label: 'Slower', keys: ['['], run: shift(-1) };
  const faster = { label: 'Faster', keys: [']'], run: shift(1) };
  const askClass = { label: 'Ask the class', keys: ['q'], run: () => toggleAsk(explore) };
  const toggleAlgorithm = {
    label: `${algorithm ? 'Hide' : 'Show'} algorithm`,
    keys: ['a'],
    run: () => setOptions(explore, { algorithm: !algorithm }),
  };
  useShortcuts([slower, faster, toggleAlgorithm, askClass]);
  return (
    <>
      <Select
        className={asButton({ className: styles.speed }).className}
        aria-label="Speed"
        title="Speed ([ and ])"
        value={speed}
        values={speeds}
        nameOf={(choice) => `${choice}×`}
        onChange={(speed) => setOptions(explore, { speed })}
      />
      <CommandButton command={askClass} icon={Hand} worded pressed={ask}>
        <span>Ask</span>
      </CommandButton>
      <CommandButton command={toggleAlgorithm} icon={Code} worded lit={algorithm}>
        <span>Algorithm</span>
      </CommandButton>
    </>
  );
}

interface Props {
  /** What the top line says, if not what the tree is. */
  intro?: ReactNode;
  /** Said in place of the step's sentence, while the tree rests unlit. */
  opening?: ReactNode;
  scale?: number;
  /** Further buttons for the player's row. */
  children?: ReactNode;
}

/** The tree, its player and its algorithm. */
export function TreeWithPlayer({ intro, opening, scale, children }: Props): ReactNode {
  const { shape, algorithm, embed, presenting } = useExplore((state) => state.options);
  // A frame in another page has only the player, and must not trap the wheel.
  const embedded = embed && !presenting;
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
            {!embedded && <PlayerTools />}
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
