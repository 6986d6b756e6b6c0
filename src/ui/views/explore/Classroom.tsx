import { ExternalLink, X } from 'lucide-react';
import { useRef, type CSSProperties, type ReactNode } from 'react';
import { clamp } from '../../../drawing/arithmetic.ts';
import { useExplore } from '../../../store/explore.ts';
import { exploreAddress } from '../../../store/exploreRoute.ts';
import { useRoute } from '../../../store/route.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { useSize } from '../../hooks/useSize.ts';
import { LEAVE_PRESENT } from '../../shell/present.ts';
import { Progress } from '../../tree/stage/Progress.tsx';
import { LinkButton } from '../../widgets/Button.tsx';
import { NEW_TREE, NEXT_LAYOUT, NEXT_LENS, OTHER_MODEL, TOGGLE_PLOT, TOGGLE_SHAPE } from './commands.ts';
import { TreeWithPlayer } from './TreeWithPlayer.tsx';
import styles from './explore.module.css';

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
