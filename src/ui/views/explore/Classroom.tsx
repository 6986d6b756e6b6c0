import { ExternalLink, X } from 'lucide-react';
import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { clamp } from '../../../drawing/arithmetic.ts';
import { setOptions, useExplore } from '../../../store/explore.ts';
import { exploreAddress } from '../../../store/exploreRoute.ts';
import { useRoute } from '../../../store/route.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts, type Command } from '../../commands/commands.ts';
import { useSize } from '../../hooks/useSize.ts';
import { NextTreeProgress } from '../../tree/stage/NextTreeProgress.tsx';
import { ASK, NEW_TREE, NEXT_LAYOUT, TOGGLE_PLOT, TOGGLE_SHAPE } from './commands.ts';
import { TreeWithPlayer } from './TreeWithPlayer.tsx';
import './classroom.css';

const LEAVE: Command = { label: 'Leave Present', keys: ['Escape', 'p'], run: () => setOptions({ present: false }) };

/** The browser takes Escape for itself while in full screen, so leaving full screen also leaves Present. */
function useFullScreen(presenting: boolean): void {
  useEffect(() => {
    if (!presenting) return;
    const onChange = (): void => {
      if (!document.fullscreenElement) LEAVE.run();
    };
    document.addEventListener('fullscreenchange', onChange);
    return () => {
      document.removeEventListener('fullscreenchange', onChange);
      if (document.fullscreenElement && !useExplore.getState().options.present) void document.exitFullscreen();
    };
  }, [presenting]);
}

/** A clicker's button for starting a slide show sends F5, which would reload the page. */
const CLICKER: Command[] = [{ label: 'Ask, from a clicker', keys: ['F5', 'Shift+F5'], run: ASK.run }];

function PresentButtons(): ReactNode {
  useShortcuts([LEAVE, NEW_TREE, TOGGLE_SHAPE, TOGGLE_PLOT, NEXT_LAYOUT, ...CLICKER]);
  return <CommandButton command={LEAVE} icon={X} />;
}

function FullAppLink(): ReactNode {
  useRoute((route) => route.hash);
  const label = 'Open in the full app';
  return (
    <a
      className="button icon"
      href={exploreAddress({ embed: false, autoplay: false, loop: false })}
      target="_blank"
      rel="noreferrer"
      aria-label={label}
      title={label}
    >
      <ExternalLink size={16} aria-hidden />
    </a>
  );
}

/** The tree and its player alone: enlarged for a projector, or bare for a frame in a course page. */
export default function Classroom(): ReactNode {
  const indexed = useExplore((state) => state.current?.indexed);
  const present = useExplore((state) => state.options.present);
  const ref = useRef<HTMLElement>(null);
  const size = useSize(ref);
  const scale = present && size ? clamp(Math.min(size.width / 1000, size.height / 600), 1, 4) : 1;
  useFullScreen(present);
  return (
    <main
      ref={ref}
      className="classroom"
      data-present={present || undefined}
      style={{ '--scale': scale } as CSSProperties}
    >
      <h1 className="unseen">Ranked Schröder Trees</h1>
      {indexed ? (
        <TreeWithPlayer
          indexed={indexed}
          scale={scale}
          embedded={!present}
          intro={present ? '' : 'A ranked tree records the order in which species split.'}
        >
          {present ? <PresentButtons /> : <FullAppLink />}
        </TreeWithPlayer>
      ) : (
        <NextTreeProgress />
      )}
    </main>
  );
}
