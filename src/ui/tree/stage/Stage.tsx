import { ChevronsDownUp, ChevronsUpDown, Minus, Plus } from 'lucide-react';
import { lazy, Suspense, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { nodeAt } from '../../../core/indexed/relatives.ts';
import { isLarge, isWhole, leavesIn, wholeTree } from '../../../core/indexed/sight.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { samePart, type TreePart } from '../../../core/indexed/treePart.ts';
import { captionOf } from '../../../text/caption.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { Breadcrumb } from './Breadcrumb.tsx';
import { Figure, type FigureProps } from './Figure.tsx';
import { KeyboardStops } from './KeyboardStops.tsx';
import { Minimap } from './Minimap.tsx';
import type { Viewpoint } from './useViewpoint.ts';

const LensLine = lazy(() => import('../lens/LensLine.tsx').then(({ LensLine }) => ({ default: LensLine })));

interface Props extends FigureProps {
  viewpoint: Viewpoint;
  /** What the top line says while nothing is pointed at. */
  intro: ReactNode;
}

/** A figure with all the ways of looking into it: zoom, clades, pointing, and a line that says what is pointed at. */
export function Stage({ viewpoint, intro, children, ...figure }: Props): ReactNode {
  const { indexed, step = Infinity, byNode } = figure;
  const { window, clade, commands, showClade } = viewpoint;
  useShortcuts(Object.values(commands));
  useEffect(() => {
    // A task queued from a frame's callback runs once that frame is painted.
    const frame = requestAnimationFrame(() => setTimeout(() => performance.mark('tree:drawn')));
    return () => cancelAnimationFrame(frame);
  }, [indexed.blocks]);
  // A finger never leaves what it tapped, which would stay lit in place of every later step.
  const letGo = useEffectEvent(() => viewpoint.figure.onPoint!(undefined));
  useEffect(() => void letGo(), [step]);

  // A node that is clicked stays chosen, so that the pointer can go on to the offer of its clade.
  const [clicked, setClicked] = useState<{ of: WeakRef<IndexedTree>; key: string; part: TreePart }>();
  const key = `${step} ${clade?.firstLeaf} ${clade?.lastLeaf}`;
  const chosen = clicked?.of.deref() === indexed && clicked.key === key ? clicked.part : undefined;
  const choose = (part: TreePart): void =>
    setClicked(part.kind === 'node' && !samePart(part, chosen) ? { of: new WeakRef(indexed), key, part } : undefined);
  const node = chosen && nodeAt(indexed.minima, chosen.index);
  const offered = node && leavesIn(node) < leavesIn(clade ?? wholeTree(indexed)) ? node : undefined;
  const pointed = viewpoint.pointed ?? figure.pointed ?? chosen;
  const onPick = figure.onPick ?? choose;
  const timeline = timelineOf(indexed, byNode);
  const present = timeline.leavesAt(Math.min(step, timeline.steps));
  const caption = pointed && captionOf(indexed, pointed, present);
  const zoomed = !isWhole(window);
  const buttons = [
    (zoomed || isLarge(indexed) || figure.dates) && ([commands.stretch, ChevronsUpDown] as const),
    window.time.size < 1 && ([commands.squeeze, ChevronsDownUp] as const),
    zoomed && ([commands.zoomOut, Minus] as const),
    [commands.zoomIn, Plus] as const,
  ].filter((button) => typeof button === 'object');
  return (
    <section className="stage card" aria-label="The tree" data-direction={figure.direction}>
      <div className="stage-bar">
        <div className="stage-caption" data-testid="caption">
          <span aria-live="polite">{caption}</span>
          {!caption &&
            (clade ? (
              <Breadcrumb indexed={indexed} clade={clade} onShow={showClade} />
            ) : (
              <span className="stage-intro">{intro}</span>
            ))}
        </div>
        <div className="stage-zoom">
          {offered && (
            <CommandButton command={{ label: 'Show this clade', run: () => showClade(offered) }} className="small" />
          )}
          {(window.position.size < 1 || isLarge(indexed)) && (
            <Minimap
              indexed={indexed}
              clade={clade}
              span={window.position}
              onSpan={(position) => viewpoint.figure.onWindow!({ ...window, position })}
            />
          )}
          {zoomed && <CommandButton command={commands.fit} className="small bare" />}
          {buttons.map(([command, icon]) => (
            <CommandButton key={command.label} command={command} icon={icon} className="small bare" />
          ))}
        </div>
      </div>
      <Figure {...figure} {...viewpoint.figure} pointed={pointed} onPick={onPick}>
        <KeyboardStops
          indexed={indexed}
          matching={figure.matching}
          pointed={pointed}
          onPoint={viewpoint.reveal}
          onPick={onPick}
        />
      </Figure>
      <Suspense>{figure.lens && <LensLine indexed={indexed} parameter={figure.lens} leaves={present} />}</Suspense>
      {children}
    </section>
  );
}
