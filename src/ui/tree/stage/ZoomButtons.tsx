import { ChevronsDownUp, ChevronsUpDown, Minus, Plus } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { isLarge, isWhole, leavesIn, WHOLE, type Viewport } from '../../../core/indexed/sight.ts';
import { TIME_DIRECTIONS } from '../../../drawing/directions/directions.ts';
import { cladeOf, moveViewport, setViewport, viewportOf } from '../../../store/stage/viewpoint.ts';
import { narrowest } from '../../../store/stage/zoom.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts, type Command } from '../../commands/commands.ts';
import { useStage, useStageState } from '../useStage.ts';
import { FEW_LEAVES } from './Figure.tsx';

const Minimap = lazy(() => import('./Minimap.tsx'));

/** The minimap, and the buttons and keys that move the viewport. */
export function ZoomButtons(): ReactNode {
  const stage = useStage();
  const indexed = useStageState(({ current }) => current!.indexed);
  const { layout, axis } = useStageState(({ options }) => options);
  const clade = useStageState(cladeOf);
  const viewport = {
    position: useStageState((state) => viewportOf(state).position),
    time: useStageState((state) => viewportOf(state).time),
  };
  const zoom = (label: string, keys: string[], along: keyof Viewport, factor: number): Command => ({
    label,
    keys,
    run: () => moveViewport(stage, along, factor),
    disabled: factor > 1 ? viewport[along].size >= 1 : viewport[along].size <= narrowest(along, leavesIn(clade)),
  });
  const [zoomIn, zoomOut] = [zoom('Zoom in', ['+', '='], 'position', 0.5), zoom('Zoom out', ['-'], 'position', 2)];
  const [stretch, squeeze] = [zoom('Stretch time', ['>'], 'time', 0.5), zoom('Squeeze time', ['<'], 'time', 2)];
  const zoomed = !isWhole(viewport);
  const fit = { label: 'Fit', keys: ['0'], run: () => setViewport(stage, WHOLE), disabled: !zoomed };
  const pans = (['position', 'time'] as const).flatMap((along) =>
    TIME_DIRECTIONS[layout].keys[along].map((arrow, onward) => ({
      label: `Pan ${arrow.toLowerCase()}`,
      keys: [`Shift+Arrow${arrow}`],
      run: () => moveViewport(stage, along, 1, onward ? 0.2 : -0.2),
    })),
  );
  useShortcuts([zoomIn, zoomOut, stretch, squeeze, ...(zoomed ? [fit] : []), ...pans]);
  const buttons = [
    (zoomed || isLarge(indexed) || (axis === 'dates' && indexed.times)) && ([stretch, ChevronsUpDown] as const),
    viewport.time.size < 1 && ([squeeze, ChevronsDownUp] as const),
    zoomed && ([zoomOut, Minus] as const),
    // A few leaves are all in plain sight. Keys and gestures still zoom them.
    (zoomed || leavesIn(clade) > FEW_LEAVES) && ([zoomIn, Plus] as const),
  ].filter((button) => typeof button === 'object');
  return (
    <>
      <Suspense>
        {(viewport.position.size < 1 || isLarge(indexed)) && (
          <Minimap
            indexed={indexed}
            clade={clade}
            span={viewport.position}
            onSpan={(position) => setViewport(stage, { position }, false)}
          />
        )}
      </Suspense>
      {zoomed && <CommandButton command={fit} className="small bare" />}
      {buttons.map(([command, icon]) => (
        <CommandButton key={command.label} command={command} icon={icon} className="small bare" />
      ))}
    </>
  );
}
