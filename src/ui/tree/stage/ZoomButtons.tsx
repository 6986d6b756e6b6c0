import { FoldHorizontal, FoldVertical, Minus, Plus, UnfoldHorizontal, UnfoldVertical } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { isLarge, leavesIn, WHOLE, type Span, type Viewport } from '../../../core/indexed/sight.ts';
import { TIME_DIRECTIONS } from '../../../drawing/directions/all.ts';
import { cladeOf, moveViewport, narrowest, setViewport, viewportOf } from '../../../store/stage/viewpoint.ts';
import { CommandButton, useShortcuts, type Command } from '../../commands.tsx';
import { useStage, useStageState } from '../useStage.ts';
import { FEW_LEAVES } from './Figure.tsx';

const Minimap = lazy(() => import('./Minimap.tsx'));

/** The minimap, and the buttons and keys that move the viewport. */
export function ZoomButtons(): ReactNode {
  const stage = useStage();
  const indexed = useStageState(({ current }) => current!.indexed);
  const { layout, axis } = useStageState(({ options }) => options);
  const clade = useStageState(cladeOf);
  // The viewport itself changes on every frame of a gesture, which must not render this.
  const reach = useStageState((state) => {
    const { position, time } = viewportOf(state);
    const reachOf = (along: keyof Viewport, { size }: Span): 'whole' | 'part' | 'narrowest' =>
      size >= 1 ? 'whole' : size > narrowest(along, leavesIn(clade)) ? 'part' : 'narrowest';
    return { position: reachOf('position', position), time: reachOf('time', time) };
  });
  const zoom = (label: string, keys: string[], along: keyof Viewport, factor: number): Command => ({
    label,
    keys,
    run: () => moveViewport(stage, along, factor),
    disabled: reach[along] === (factor > 1 ? 'whole' : 'narrowest'),
  });
  const [zoomIn, zoomOut] = [zoom('Zoom in', ['+', '='], 'position', 0.5), zoom('Zoom out', ['-'], 'position', 2)];
  const [stretch, squeeze] = [zoom('Stretch time', ['>'], 'time', 0.5), zoom('Squeeze time', ['<'], 'time', 2)];
  const zoomed = reach.position !== 'whole' || reach.time !== 'whole';
  const fit = { label: 'Fit', keys: ['0'], run: () => setViewport(stage, WHOLE), disabled: !zoomed };
  const { keys } = TIME_DIRECTIONS[layout];
  const pans = (['position', 'time'] as const).flatMap((along) =>
    keys[along].map((arrow, onward) => ({
      label: `Pan ${arrow.toLowerCase()}`,
      keys: [`Shift+Arrow${arrow}`],
      run: () => moveViewport(stage, along, 1, onward ? 0.2 : -0.2),
    })),
  );
  useShortcuts([zoomIn, zoomOut, stretch, squeeze, ...(zoomed ? [fit] : []), ...pans]);
  const sideways = keys.time.includes('Left');
  const stretches = zoomed || isLarge(indexed) || (axis === 'dates' && indexed.times);
  return (
    <>
      <Suspense>
        {(reach.position !== 'whole' || isLarge(indexed)) && <Minimap indexed={indexed} clade={clade} />}
      </Suspense>
      {zoomed && <CommandButton command={fit} small bare />}
      {stretches && <CommandButton command={stretch} icon={sideways ? UnfoldHorizontal : UnfoldVertical} small bare />}
      {!squeeze.disabled && (
        <CommandButton command={squeeze} icon={sideways ? FoldHorizontal : FoldVertical} small bare />
      )}
      {zoomed && <CommandButton command={zoomOut} icon={Minus} small bare />}
      {/* A few leaves are all in plain sight. Keys and gestures still zoom them. */}
      {(zoomed || leavesIn(clade) > FEW_LEAVES) && <CommandButton command={zoomIn} icon={Plus} small bare />}
    </>
  );
}
