// Explore's two pages: the full one, and the tree with its player alone.
import { Code, ExternalLink, Hand, X } from 'lucide-react';
import { lazy, Suspense, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { count } from '../../../core/models/model.ts';
import { grouped, leaves } from '../../../core/words.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import { WELCOME } from '../../../formats/links/exploreLink.ts';
import { SPEEDS } from '../../../formats/links/options.ts';
import { explore, useExplore } from '../../../store/explore.ts';
import { exploreAddress } from '../../../store/exploreRoute.ts';
import { useProgress } from '../../../store/progress.ts';
import { useRoute } from '../../../store/route.ts';
import { toggleAsk } from '../../../store/stage/hand.ts';
import { setOptions } from '../../../store/stage/state.ts';
import { treeTitle } from '../../../text/caption.ts';
import { WORDING } from '../../../text/models.ts';
import { CommandButton, useShortcuts } from '../../commands.tsx';
import { useTitle } from '../../hooks/usePane.ts';
import { useSize } from '../../hooks/useSize.ts';
import { LEAVE_PRESENT } from '../../shell/Presenting.tsx';
import { Player } from '../../tree/player/Player.tsx';
import { Progress } from '../../tree/stage/Progress.tsx';
import { StageCard } from '../../tree/stage/StageCard.tsx';
import { asButton, LinkButton } from '../../widgets/Button.tsx';
import { Select } from '../../widgets/Select.tsx';
import { NEW_TREE, NEXT_LAYOUT, NEXT_LENS, OTHER_MODEL, TOGGLE_PLOT, TOGGLE_SHAPE } from './commands.ts';
import { Sidebar } from './sidebar/Sidebar.tsx';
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
function TreeWithPlayer({ intro, opening, scale, children }: Props): ReactNode {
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

const DEFINITION =
  'In a ranked Schröder tree, species split in two or more, and the splits are numbered in time order.';

/** What is said under the first tree, until the visitor does something with it. */
function Welcome({ indexed: { model, measures } }: { indexed: IndexedTree }): ReactNode {
  const untaught = useProgress(({ done }) => done.size === 0);
  return (
    <>
      This is one of the {grouped(count(model, measures.leaves))} <i>{model}</i> ones with {leaves(measures.leaves)}:{' '}
      {WORDING[model].welcome} Press Play
      {untaught && (
        <>
          , or take a <a href="#/learn/histories">short lesson</a>
        </>
      )}
      . <small className="hint">From “Ranked Schröder Trees”, by Bodini, Genitrini and Naima.</small>
    </>
  );
}

export function Explore(): ReactNode {
  const indexed = useExplore((state) => state.current?.indexed);
  const fileName = useExplore(({ current }) => (current?.file?.text.typed ? undefined : current?.file?.text.name));
  const welcome = useExplore(({ current }) => current?.source === WELCOME.source);
  const { algorithm, ask } = useExplore((state) => state.options);
  const [begun, setBegun] = useState(false);
  const begins = useExplore(({ at, options }) => at !== undefined || options.ask || options.algorithm);
  if (begins && !begun) setBegun(true);
  const opening = welcome && !begun;
  useTitle(fileName ?? (indexed && !welcome && treeTitle(indexed)), 'Explore');
  return (
    <main className={styles.explore} data-algorithm={algorithm || undefined} data-asking={ask || undefined}>
      <Sidebar indexed={indexed} quiet={opening} />
      {indexed ? (
        <TreeWithPlayer
          intro={welcome ? DEFINITION : fileName}
          opening={opening ? <Welcome indexed={indexed} /> : undefined}
        />
      ) : (
        <div className={styles.treeColumn}>
          <div className="card" style={{ position: 'relative' }}>
            <Progress />
          </div>
        </div>
      )}
    </main>
  );
}

const EMBEDDED_INTRO = 'A ranked tree records the order in which species split.';

function PresentButtons(): ReactNode {
  useShortcuts([NEXT_LENS, NEW_TREE, OTHER_MODEL, TOGGLE_SHAPE, TOGGLE_PLOT, NEXT_LAYOUT]);
  return <CommandButton command={LEAVE_PRESENT} icon={X} />;
}

function FullAppLink(): ReactNode {
  // The link follows the address.
  useRoute((route) => route.hash);
  const label = 'Open in the full app';
  const href = exploreAddress({ embed: false, autoplay: false, loop: false });
  return (
    <LinkButton icon={ExternalLink} href={href} target="_blank" rel="noreferrer" aria-label={label} title={label} />
  );
}

/** The tree and its player alone: enlarged for a projector, or bare for a frame in a course page. */
export default function Classroom(): ReactNode {
  const model = useExplore((state) => state.current?.model);
  const presenting = useExplore((state) => state.options.presenting);
  const ref = useRef<HTMLElement>(null);
  const size = useSize(ref);
  const scale = presenting && size ? clamp(Math.min(size.width / 1000, size.height / 600), 1, 4) : 1;
  return (
    <main
      ref={ref}
      className={styles.classroom}
      data-classroom
      data-present={presenting || undefined}
      style={{ '--scale': scale } as CSSProperties}
    >
      <h1 className="unseen">Ranked Schröder Trees</h1>
      {model ? (
        <TreeWithPlayer scale={scale} intro={presenting ? `A ${model} tree` : EMBEDDED_INTRO}>
          {presenting ? <PresentButtons /> : <FullAppLink />}
        </TreeWithPlayer>
      ) : (
        <Progress />
      )}
    </main>
  );
}
