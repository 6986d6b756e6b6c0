import { ExternalLink, X } from 'lucide-react';
import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import { setOptions, useExplore } from '../../../store/explore.ts';
import { exploreAddress } from '../../../store/exploreRoute.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts, type Command } from '../../commands/commands.ts';
import { useSize } from '../../hooks/useSize.ts';
import { Player } from '../../tree/player/Player.tsx';
import { playerCommands } from '../../tree/player/transport.ts';
import { NextTreeProgress } from '../../tree/stage/NextTreeProgress.tsx';
import { Stage } from '../../tree/stage/Stage.tsx';
import { useViewpoint } from '../../tree/stage/useViewpoint.ts';
import { NEW_TREE, TOGGLE_SHAPE } from './commands.ts';
import { useLook } from './useLook.ts';
import { useTransport } from './useTransport.ts';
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

function Show({ indexed, scale }: { indexed: IndexedTree; scale: number }): ReactNode {
  const present = useExplore((state) => state.options.present);
  const transport = useTransport(indexed);
  const look = useLook(indexed, transport);
  const viewpoint = useViewpoint(indexed);
  useShortcuts([...Object.values(playerCommands(transport)), ...(present ? [LEAVE, NEW_TREE, TOGGLE_SHAPE] : [])]);
  return (
    <>
      <Stage
        {...{ indexed, viewpoint, scale, ...look }}
        intro={present ? '' : 'A ranked tree records the order in which species split.'}
        wheel={present}
      >
        <NextTreeProgress />
      </Stage>
      <Player indexed={indexed} transport={transport}>
        {present ? (
          <CommandButton command={LEAVE} icon={X} />
        ) : (
          <a
            className="button icon"
            href={exploreAddress({ embed: false, autoplay: false, loop: false })}
            target="_blank"
            rel="noreferrer"
            aria-label="Open in the full app"
            title="Open in the full app"
          >
            <ExternalLink size={16} aria-hidden />
          </a>
        )}
      </Player>
    </>
  );
}

/** The tree and its player alone: enlarged for a projector, or bare for a frame in a course page. */
export default function Classroom(): ReactNode {
  const indexed = useExplore((state) => state.current?.indexed);
  const present = useExplore((state) => state.options.present);
  const ref = useRef<HTMLElement>(null);
  const size = useSize(ref);
  const scale = present && size ? clamp(Math.min(size.width / 860, size.height / 560), 1, 4) : 1;
  useFullScreen(present);
  return (
    <main
      ref={ref}
      className="classroom"
      data-present={present || undefined}
      style={{ '--scale': scale } as CSSProperties}
    >
      <h1 className="unseen">Ranked Schröder Trees</h1>
      {indexed ? <Show indexed={indexed} scale={scale} /> : <NextTreeProgress />}
    </main>
  );
}
